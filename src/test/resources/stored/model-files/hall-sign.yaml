# Corrects a built-in model. What is not named stays as it is. The codes are made up.
version: 1
id: hall-sign
extends: samsung-mdc
remove: [ticker-text]
channels:
  input: {values: {USB_C: 0x69, HDMI2: [0x31, 0x32]}}
  volume: {range: 0..60}
  local-dimming: {label: Local Dimming, get: 8C, set: 8C, values: {OFF: 0, LOW: 1, HIGH: 2}}
