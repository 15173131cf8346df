/** The entry of index.html: the planner as an app, which starts Python at once and works offline. */
import { offline } from './offline/offline';
import './offline/status';
import './planner/planner';
import { python } from './runtime/client';

void offline.start();
python.start();
