import type * as english from '../en/offline';

export const offline: typeof english.offline = {
  states: {
    preparing: 'Preparando el uso sin conexión',
    ready: 'Listo sin conexión',
    insecure: 'Solo en línea: el uso sin conexión necesita una dirección https://',
    unsupported: 'Solo en línea: este navegador no deja que la página guarde una copia',
    incomplete: 'Solo en línea: no se pudo guardar la copia sin conexión',
  },
  causes: {
    refused: 'El servidor rechazó este archivo:',
    altered: 'Este archivo está alterado en el servidor o es de otra versión:',
    unreachable: 'No se pudo descargar este archivo:',
    unstored: 'El navegador no quiso guardarla. Puede que su almacenamiento esté lleno.',
  },
  homeScreen: {
    title: 'Úselo sin conexión en este iPad o iPhone',
    steps: {
      install: 'Primero toque el botón Compartir de Safari y luego «Añadir a pantalla de inicio».',
      open: 'Abra el nuevo icono con conexión y espere allí a «Listo sin conexión».',
      movePlans:
        'Los planes guardados no se trasladan. En Planes, elija aquí «Copia de seguridad» y allí «Restaurar de un archivo».',
    },
    stayOnline: 'Mantenga la conexión hasta que aquí diga «Listo sin conexión».',
  },
  retry: 'Reintentar',
  updateReady: 'Hay una versión nueva.',
  update: 'Actualizar ahora',
};
