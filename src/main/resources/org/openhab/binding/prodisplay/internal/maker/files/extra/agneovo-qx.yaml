# From NRossmann's Companion module for the QX series. AG Neovo's own command list was not found.
version: 1
id: agneovo-qx
label: AG Neovo QX Series
vendor: AG Neovo
description: An AG Neovo signage display of the QX series.
protocol: a6
identify: {get: A2 01, reply: "*QX*"}
channels:
  power: {get: 19, set: 18, values: {ON: 2, OFF: 1}}
  # The module also takes a report whose code follows 00 or FD. For such a display, extend this file with offset: 1.
  input: {get: AD, set: "AC {} 00 00 00", values: {HDMI: 0x22, DISPLAYPORT: 0x23, DVI: 0x21, VGA: 0x20}}
  volume: {get: 45, set: 44}
  brightness: {get: C1, set: C0}
properties:
  modelId: {get: A2 01}
  firmwareVersion: {get: A2 00}
