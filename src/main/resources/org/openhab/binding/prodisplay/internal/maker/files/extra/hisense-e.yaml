# From a machine-made digest of Hisense's External RS232 Control Guide, and the notes of Rod Driscoll's Q-SYS plugin.
version: 1
id: hisense-e
label: Hisense E Series
vendor: Hisense
description: A Hisense signage display of the E series, such as the 55B4E31T.
protocol: a6
# It has no read of its name. Of the models with this power read, it alone reports its input in one byte.
identify:
  - {get: 19, reply: ["02", "01"]}
  - {get: AD, reply: [0D, "06", 0B, 0C, "14", "15", "16", "17", "18"]}
channels:
  power: {get: 19, set: 18, values: {ON: 2, OFF: 1}}
  input:
    get: AD
    set: AC
    values:
      {HDMI1: 0x0D, HDMI2: 0x06, OPS: 0x0B, USB: 0x0C, HOME: 0x14, CMS: 0x15, MEDIA_PLAYER: 0x16, PDF: 0x17,
       CUSTOM_APP: 0x18}
  volume: {get: 45, set: 44}
  # The other keys are left out, since the checksums of their examples do not fit their codes.
  remote-key:
    set: B0 00
    values:
      {MENU: 0xFD, INPUT: 0xFA, HOME: 0x66, UP: 0x67, DOWN: 0x6C, LEFT: 0x69, RIGHT: 0x6A, OK: 0x1C, VOLUME_UP: 0x73,
       VOLUME_DOWN: 0x72}
examples:
  - {request: A6 01 00 00 00 04 01 18 02 B8, means: power ON}
  - {request: A6 01 00 00 00 04 01 18 01 BB, means: power OFF}
  - {request: A6 01 00 00 00 04 01 AC 0D 03, reply: 21 01 00 00 04 01 00 00 25, means: input HDMI1}
  - {reply: 21 01 00 00 04 01 AD 0D 85, means: input HDMI1}
  - {request: A6 01 00 00 00 04 01 AC 06 08, means: input HDMI2}
  - {request: A6 01 00 00 00 05 01 B0 00 FD EE, means: remote-key MENU}
  - {request: A6 01 00 00 00 05 01 B0 00 67 74, means: remote-key UP}
  - {request: A6 01 00 00 00 05 01 B0 00 1C 0F, means: remote-key OK}
