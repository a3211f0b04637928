<script setup lang="ts">
import { computed, onMounted, ref } from 'vue';
import { initialForm, readForm } from '../form';
import { learningChart, measureOf, progressOf, taskText } from '../presentation';
import { commandOf, fromQuery, toQuery } from '../sharing';
import { useSession } from '../use-session';
import CircuitDrawing from './CircuitDrawing.vue';
import CopyButton from './CopyButton.vue';
import LineChart from './LineChart.vue';
import MetricMap from './MetricMap.vue';
import RunTable from './RunTable.vue';
import SettingsForm from './SettingsForm.vue';

const session = useSession();
const form = ref(initialForm());
const faults = ref<Record<string, string>>({});
const linkFaults = ref<string[]>([]);
const link = ref('');
const logarithmic = ref(true);
const commands = computed(() => session.view?.runs.map((run) => commandOf(run.settings)) ?? []);

function train(): void {
  const read = readForm(form.value);
  faults.value = read.faults;
  linkFaults.value = [];
  if (read.runs.length === 0) return;
  history.replaceState(history.state, '', toQuery(form.value) + location.hash);
  link.value = location.href;
  session.start(read.runs);
}

onMounted(() => {
  const shared = fromQuery(location.search);
  form.value = shared.form;
  train();
  linkFaults.value = shared.faults;
});
</script>

<template>
  <div class="playground training">
    <form aria-label="Settings" autocomplete="off" @change="train" @submit.prevent="train">
      <div class="actions">
        <button class="primary">Train</button>
        <button type="button" :aria-disabled="session.status !== 'training'" @click="session.stop">
          Stop
        </button>
        <CopyButton label="Copy link" :text="link" />
      </div>
      <div class="fault" role="alert">
        <p v-for="fault in linkFaults" :key="fault">A value of the link is ignored. {{ fault }}</p>
        <p v-for="fault in faults" :key="fault">{{ fault }}</p>
        <p v-if="session.error">{{ session.error }}</p>
      </div>
      <SettingsForm v-model="form" :faults="faults" />
    </form>
    <section class="outcome" aria-label="Results">
      <p v-if="session.view" class="task">{{ taskText(session.view.runs[0].settings) }}</p>
      <div class="actions">
        <span class="status" role="status">{{ session.status }}</span>
        <progress :value="session.view ? progressOf(session.view) : 0" aria-label="Copies used" />
        <label><input v-model="logarithmic" type="checkbox" /> Log scale</label>
      </div>
      <template v-if="session.view">
        <LineChart
          :chart="learningChart(session.view, logarithmic)"
          :label="`${measureOf(session.view.runs[0].settings)} against copies. The table below has the last values.`"
        />
        <RunTable :runs="session.view.runs" />
      </template>
    </section>
    <template v-if="session.view">
      <MetricMap :runs="session.view.runs" />
      <CircuitDrawing :settings="session.view.runs[0].settings" />
      <figure class="commands">
        <figcaption class="actions">
          On the command line
          <CopyButton label="Copy commands" :text="commands.join('\n')" />
        </figcaption>
        <code v-for="command in commands" :key="command">{{ command }}</code>
      </figure>
    </template>
  </div>
</template>
