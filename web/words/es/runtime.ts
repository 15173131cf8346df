import type * as english from '../en/runtime';

export const runtime: typeof english.runtime = {
  steps: {
    download: 'Descargando el motor de cálculo',
    python: 'Iniciando el motor de cálculo',
    numpy: 'Iniciando la búsqueda completa',
  },
  slow: {
    network: 'Sigue cargando. Puede que la conexión sea lenta.',
    processor:
      'Todo está descargado. El motor de cálculo aún se está iniciando, lo que tarda un poco en este dispositivo.',
  },
  failed: 'El motor de cálculo no está en marcha.',
  kept: 'Lo que ha escrito se conserva.',
  partsMissing:
    'No se pudo cargar una parte de esta página, así que algunos botones no hacen nada. Revise la conexión y recargue.',
  retry: 'Reintentar',
  causes: {
    missing:
      'Falta uno de sus archivos en el servidor. Si el sitio se acaba de actualizar, recargue la página.',
    unreachable:
      'No se pudo descargar uno de sus archivos. Revise la conexión. Un archivo de otro sitio necesita cabeceras CORS.',
    stalled: 'Su descarga se ha detenido: no llega nada desde hace dos minutos. Revise la conexión.',
    damaged: 'Uno de sus archivos llegó cortado o dañado.',
    mistyped:
      'El servidor envió uno de sus archivos con un tipo incorrecto. Debe enviar el archivo mismo, y los .js como text/javascript.',
    policy:
      'La política de seguridad de contenido de este sitio lo bloquea. El responsable del sitio debe permitir lo que se indica abajo.',
    browser:
      'Este navegador es demasiado antiguo. Hace falta Chrome 112, Firefox 114, Safari 16.4 o posterior.',
    crashed: 'Se detuvo de forma inesperada, quizá por falta de memoria.',
  },
};
