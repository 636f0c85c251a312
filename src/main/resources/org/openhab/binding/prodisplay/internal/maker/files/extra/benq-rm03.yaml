# From OpenAVC's driver, which follows BenQ's RS232 and LAN guide for the RM6503. What it does not have is removed.
version: 1
id: benq-rm03
label: BenQ RM03 Series
description: A BenQ RM6503, RM7503 or RM8603 interactive display.
extends: benq-rp03
identify: {get: 20 02 00 00 00 00 00 00 00 00 00 00 00 00 00 00, reply: ["*RM6503*", "*RM7503*", "*RM8603*"]}
remove:
  [actions, noise-reduction, eye-care, eye-care-mode, ambient-light-sensor, pixel-shift, sound-mode, equalizer-120hz,
   equalizer-500hz, equalizer-1500hz, equalizer-5000hz, equalizer-10000hz, keypad-remote-lock, language, edid-version,
   hdmi-out, air-ionizer, co2]
channels:
  input: {values: {WHITEBOARD: 107}}
  sound-mode: {get: 65, set: 33, values: {MOVIE: 0, STANDARD: 1, CUSTOM: 2, CLASS: 3, MEETING: 4}}
  treble: {set: 37}
  bass: {set: 38}
