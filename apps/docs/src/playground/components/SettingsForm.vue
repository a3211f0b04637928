<script setup lang="ts">
import { computed } from 'vue';
import {
  circuitChoices,
  DATA_CHOICES,
  HAMILTONIAN_CHOICES,
  NOISE_CHOICES,
  OPTIMIZER_GROUPS,
  QUBIT_CHOICES,
  TASK_CHOICES,
} from '../choices';
import { chosenOptimizers, keysInUse, rateKey, suitedCircuit, type Form } from '../form';

defineProps<{ faults: Record<string, string> }>();
const form = defineModel<Form>({ required: true });
const used = computed(() => keysInUse(form.value));
const optimizers = computed({
  get: () => chosenOptimizers(form.value),
  set: (names) => (form.value.optimizers = names.join(',')),
});
const suitCircuit = (): void => void (form.value.circuit = suitedCircuit(form.value));
/** One that is only for energies stays in sight while it is chosen, so that it can be dropped. */
const isShown = ({ name, only }: { name: string; only?: string }): boolean =>
  only !== 'energies' || form.value.task === 'energy' || optimizers.value.includes(name);
</script>

<template>
  <div class="fields">
    <label>
      Task
      <select v-model="form.task" name="task" @change="suitCircuit">
        <option v-for="{ name, description } in TASK_CHOICES" :key="name" :value="name">
          {{ description }}
        </option>
      </select>
    </label>
    <label v-if="used.includes('data')">
      Data
      <select v-model="form.data" name="data">
        <option v-for="{ name } in DATA_CHOICES" :key="name">{{ name }}</option>
      </select>
    </label>
    <label v-else>
      Hamiltonian
      <select v-model="form.hamiltonian" name="hamiltonian" @change="suitCircuit">
        <option v-for="{ name } in HAMILTONIAN_CHOICES" :key="name">{{ name }}</option>
      </select>
    </label>
    <label>
      Circuit
      <select v-model="form.circuit" name="circuit">
        <option v-for="{ name } in circuitChoices(form.task)" :key="name">{{ name }}</option>
      </select>
    </label>
    <label>
      Qubits
      <select v-if="used.includes('qubits')" v-model="form.qubits" name="qubits">
        <option v-for="qubits in QUBIT_CHOICES" :key="qubits">{{ qubits }}</option>
      </select>
      <input v-else disabled placeholder="fixed" />
    </label>
    <label>
      Noise
      <select v-model="form.noise" name="noise">
        <option v-for="{ name } in NOISE_CHOICES" :key="name">{{ name }}</option>
      </select>
    </label>
    <label>
      Strength
      <input
        v-model="form.strength"
        name="strength"
        inputmode="decimal"
        :disabled="!used.includes('strength')"
        :aria-invalid="!!faults.strength"
      />
    </label>
    <label>
      Rounds
      <input
        v-model="form.rounds"
        name="rounds"
        inputmode="numeric"
        placeholder="step by step"
        :aria-invalid="!!faults.rounds"
      />
    </label>
    <label>
      Seed
      <input v-model="form.seed" name="seed" inputmode="numeric" :aria-invalid="!!faults.seed" />
    </label>
    <label>
      Copies
      <input
        v-model="form.copies"
        name="copies"
        inputmode="numeric"
        :aria-invalid="!!faults.copies"
      />
    </label>
    <label>
      β
      <input
        v-model="form.beta"
        name="beta"
        placeholder="default"
        :disabled="!used.includes('beta')"
        :aria-invalid="!!faults.beta"
      />
    </label>
  </div>
  <fieldset v-for="{ title, optimizers: group } in OPTIMIZER_GROUPS" :key="title">
    <legend>Optimizers on {{ title.toLowerCase() }}</legend>
    <div v-for="{ name, description } in group.filter(isShown)" :key="name" class="optimizer">
      <label :title="description">
        <input v-model="optimizers" type="checkbox" :value="name" /> {{ name }}
      </label>
      <input
        v-if="optimizers.includes(name)"
        v-model="form[rateKey(name)]"
        placeholder="default rate"
        :aria-label="`Rate of ${name}`"
        :aria-invalid="!!faults[rateKey(name)]"
      />
    </div>
  </fieldset>
</template>
