# A new table on a built-in protocol. The display and its codes are made up.
version: 1
id: acme-panel
label: Acme Panel
protocol: a6
identify: {get: A1 00, reply: "ACME*"}
channels:
  power: {get: 19, set: 18, values: {ON: 2, OFF: 1}}
  input: {get: AD, set: "AC {} 00 00 00", values: {HDMI1: 0x0D, HDMI2: 0x06, DISPLAYPORT: 0x0A}}
  volume: {get: 45, set: 44, range: 0..100}
  mute: {get: 46, set: 47}
  # Two values in one frame
  brightness: {get: 33, set: "32 {report}"}
  contrast: {get: 33, set: "32 {report}", offset: 1}
properties:
  modelId: {get: A1 00}
examples:
  - {request: A6 01 00 00 00 04 01 44 14 F2, means: volume 20}
