let audio: AudioContext | undefined;

/** A low buzz. The scanner beeps alike for every box, and the packer may not be looking at the screen. */
export function soundAlarm(): void {
  if ('vibrate' in navigator) navigator.vibrate(300);
  audio ??= new AudioContext();
  void audio.resume();
  const tone = new OscillatorNode(audio, { type: 'square', frequency: 180 });
  tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.35);
}
