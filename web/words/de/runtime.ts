import type * as english from '../en/runtime';

export const runtime: typeof english.runtime = {
  steps: {
    download: 'Rechenkern wird geladen',
    python: 'Rechenkern startet',
    numpy: 'Die volle Suche startet',
  },
  slow: {
    network: 'Lädt noch. Vielleicht ist die Verbindung langsam.',
    processor: 'Alles ist geladen. Der Rechenkern startet noch, und das dauert auf diesem Gerät etwas.',
  },
  failed: 'Der Rechenkern läuft nicht.',
  kept: 'Ihre Eingaben bleiben erhalten.',
  partsMissing:
    'Ein Teil dieser Seite konnte nicht geladen werden, daher tun manche Schaltflächen nichts. Prüfen Sie die Verbindung und laden Sie neu.',
  retry: 'Erneut versuchen',
  causes: {
    missing:
      'Eine seiner Dateien fehlt auf dem Server. Wurde die Website gerade aktualisiert, laden Sie die Seite neu.',
    unreachable:
      'Eine seiner Dateien konnte nicht geladen werden. Prüfen Sie die Verbindung. Eine Datei von einer anderen Website braucht CORS-Header.',
    stalled: 'Sein Download steht still: Seit zwei Minuten kam nichts an. Prüfen Sie die Verbindung.',
    damaged: 'Eine seiner Dateien kam abgeschnitten oder beschädigt an.',
    mistyped:
      'Der Server hat eine seiner Dateien mit dem falschen Typ gesendet. Er muss die Datei selbst senden, und .js als text/javascript.',
    policy:
      'Die Content Security Policy dieser Website blockiert ihn. Der Betreiber muss erlauben, was unten genannt ist.',
    browser: 'Dieser Browser ist dafür zu alt. Nötig ist Chrome 112, Firefox 114, Safari 16.4 oder neuer.',
    crashed: 'Er wurde unerwartet beendet, vielleicht aus Speichermangel.',
  },
};
