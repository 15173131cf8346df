/** Named plans. A saved plan never changes and each has a random key, so no tab can overwrite another's. */
import { del, entries, setMany } from 'idb-keyval';
import { saveAs } from '../files/download';
import { fieldsOf } from '../model/records';
import { words } from '../words';
import { planStore } from './database';
import { Unreadable, formats } from './formats';
import { readPlan, type Plan } from './plan';

export type SavedPlan = Plan & {
  id: string;
  /** ISO 8601. */
  saved: string;
};

const LARGEST_BACKUP = 200 * 2 ** 20;

function newId(): string {
  // randomUUID() is missing on plain http.
  return [...crypto.getRandomValues(new Uint32Array(4))].map((word) => word.toString(36)).join('');
}

export function stamped(plan: Plan): SavedPlan {
  return { ...plan, id: newId(), saved: new Date().toISOString() };
}

function readSaved(record: unknown): SavedPlan {
  const plan = readPlan(record, () => words.plans.damaged);
  const { id, saved } = fieldsOf(record);
  if (typeof id !== 'string' || typeof saved !== 'string' || isNaN(Date.parse(saved)))
    throw new Unreadable(() => words.plans.damaged);
  return { ...plan, id, saved };
}

/** The newest first. Records that this version can't read are counted, and left as they are. */
export async function listPlans(): Promise<{ plans: SavedPlan[]; unreadable: number }> {
  const records = await entries(planStore);
  const plans = records.flatMap(([, record]) => {
    try {
      return [readSaved(record)];
    } catch {
      return [];
    }
  });
  return {
    plans: plans.sort((one, other) => other.saved.localeCompare(one.saved)),
    unreadable: records.length - plans.length,
  };
}

/** All of them or none. */
export async function keepPlans(plans: SavedPlan[]): Promise<void> {
  await setMany(
    plans.map((plan) => [plan.id, plan]),
    planStore,
  );
  navigator.storage?.persist?.().catch(() => {});
}

export function deletePlan(plan: SavedPlan): Promise<void> {
  return del(plan.id, planStore);
}

export function downloadBackup(plans: SavedPlan[]): void {
  const day = new Date().toISOString().slice(0, 10);
  saveAs(
    `dplp-plans-${day}.json`,
    JSON.stringify({ format: formats.backup.version, plans }),
    'application/json',
  );
}

export async function looksLikeBackup(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 100)
    .text()
    .catch(() => '');
  return /^\s*\{\s*"format":\s*\d+,\s*"plans":/.test(start);
}

export async function readBackup(file: File): Promise<SavedPlan[]> {
  if (file.size > LARGEST_BACKUP) throw new Unreadable(() => words.plans.notABackup);
  const record: unknown = await file
    .text()
    .then(JSON.parse)
    .catch(() => undefined);
  const { plans } = formats.backup.read(record, () => words.plans.notABackup);
  if (!Array.isArray(plans)) throw new Unreadable(() => words.plans.notABackup);
  return plans.map(readSaved);
}

/** Adds those that aren't here yet, and says how many they were. Nothing is replaced. */
export async function restorePlans(plans: SavedPlan[]): Promise<number> {
  const content = ({ name, saved, result, shipment }: SavedPlan): string =>
    JSON.stringify([name, saved, result, shipment]);
  const here = new Set((await listPlans()).plans.map(content));
  const added = plans.filter((plan) => !here.has(content(plan))).map((plan) => ({ ...plan, id: newId() }));
  await keepPlans(added);
  return added.length;
}
