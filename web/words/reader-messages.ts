/** Adds the file reader's English templates, the largest of the files, to the English words. */
import reading from '../../dplp/messages/en/reading.json';
import { english } from '.';
import { templatesOf } from './templates';

Object.assign(english.messages, templatesOf({ 'reading.json': reading }));
