<script setup lang="ts">
import { computed } from 'vue';
import { download } from '../browser-actions';
import { lineStyle } from '../chart';
import { measureOf, tableRow } from '../presentation';
import type { RunView } from '../session';
import { runFile } from '../sharing';
import LineSwatch from './LineSwatch.vue';

const { runs } = defineProps<{ runs: readonly RunView[] }>();
const rows = computed(() => runs.map((run) => ({ ...run, cells: tableRow(run) })));
</script>

<template>
  <table class="runs">
    <thead>
      <tr>
        <th>Optimizer</th>
        <th class="number wide">Rate</th>
        <th class="number wide">Copies</th>
        <th class="number">{{ measureOf(runs[0].settings) }}</th>
        <th class="number">Run</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ settings, curve, result, error, cells }, index) in rows" :key="index">
        <th scope="row">
          <LineSwatch :line="lineStyle(index)" />{{ settings.optimizer }}
          <small>{{ cells.remark }}</small>
        </th>
        <td v-if="error" class="fault" colspan="4" role="alert">{{ error }}</td>
        <template v-else>
          <td class="number wide">{{ cells.rate }}</td>
          <td class="number wide">{{ cells.copies }}</td>
          <td class="number">{{ cells.value }}</td>
          <td class="number">
            <button
              type="button"
              :disabled="!result"
              :aria-label="`Download the run of ${settings.optimizer}`"
              @click="result && download(runFile(settings, result, curve))"
            >
              Download
            </button>
          </td>
        </template>
      </tr>
    </tbody>
  </table>
</template>
