import type * as english from '../en/offline';

export const offline: typeof english.offline = {
  states: {
    preparing: 'Offline-Nutzung wird vorbereitet',
    ready: 'Offline bereit',
    insecure: 'Nur online: Die Offline-Nutzung braucht eine https://-Adresse',
    unsupported: 'Nur online: Dieser Browser lässt die Seite keine Kopie speichern',
    incomplete: 'Nur online: Die Offline-Kopie konnte nicht gespeichert werden',
  },
  causes: {
    refused: 'Der Server hat diese Datei verweigert:',
    altered: 'Diese Datei ist auf dem Server verändert oder gehört zu einer anderen Version:',
    unreachable: 'Diese Datei konnte nicht geladen werden:',
    unstored: 'Der Browser hat sie nicht gespeichert. Vielleicht ist sein Speicher voll.',
  },
  homeScreen: {
    title: 'Auf diesem iPad oder iPhone offline nutzen',
    steps: {
      install: 'Tippen Sie in Safari zuerst auf „Teilen“, dann auf „Zum Home-Bildschirm“.',
      open: 'Öffnen Sie das neue Symbol, solange Sie online sind, und warten Sie dort auf „Offline bereit“.',
      movePlans:
        'Gespeicherte Pläne kommen nicht mit. Wählen Sie unter „Pläne“ hier „Alle sichern“ und dort „Aus Datei wiederherstellen“.',
    },
    stayOnline: 'Bleiben Sie online, bis hier „Offline bereit“ steht.',
  },
  retry: 'Erneut versuchen',
  updateReady: 'Eine neue Version ist bereit.',
  update: 'Jetzt aktualisieren',
};
