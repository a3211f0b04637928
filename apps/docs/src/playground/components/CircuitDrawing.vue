<script setup lang="ts">
import { drawSvg } from '@qnscd/circuits/drawing';
import { computed, useTemplateRef } from 'vue';
import type { RunChoice } from '../form';
import { modelOf } from '../problem';
import { useWidth } from '../use-width';

const { settings } = defineProps<{ settings: RunChoice }>();
const width = useWidth(useTemplateRef('box'));
const svg = computed(() => drawSvg(modelOf(settings).circuit, { width: width.value }));
</script>

<template>
  <figure>
    <figcaption>Circuit {{ settings.circuit }}</figcaption>
    <div ref="box" class="circuit" tabindex="0" role="group" aria-label="Drawing" v-html="svg" />
  </figure>
</template>
