# The examples follow SMART's guides 171555, 171538 and 171897.
version: 1
id: smart-board
label: SMART Board
vendor: SMART Technologies
description: A SMART Board of the MX, RX, GX, NX, 6000S or 7000 series, over RS232.
protocol: text
port: none
# Requests that run together can lock the port until the mains are cut.
timing: {commandGap: 300, timeout: 3s}
framing: {requestEnd: "\r", replyEnd: "\r\n", prompt: ">", refusal: "invalid cmd*", notification: "#{}"}
channels:
  # Only the power key ends "off", and no request ends "powersave" on an NX. So neither is ever sent.
  power:
    get: get powerstate
    set: set powerstate={}
    reply: ["powerstate={}", "powerstate = {}"]
    values: {ON: [on, updateon], OFF: [ready, standby, powersave, off, updateready, update]}
  input:
    get: get input
    set: set input={}
    reply: ["input={}", "input = {}"]
    values:
      HDMI1: hdmi1
      HDMI2: hdmi2
      HDMI3: hdmi3
      HDMI4: hdmi4
      DISPLAYPORT: dp
      USB_C: [usbc1, type-c1]
      USB_C2: [usbc2, type-c2]
      VGA: [vga1, vga]
      OPS: [ops1, ops]
      ANDROID: android
  volume: {get: get volume, set: "set volume={}", reply: ["volume={}", "volume = {}"]}
  mute: {get: get mute, set: "set mute={}", reply: ["mute={}", "mute = {}"], values: {ON: on, OFF: off}}
  backlight: {get: get brightness, set: "set brightness={}", reply: ["brightness={}", "brightness = {}"]}
  screen: {get: get screenshade, set: "set screenshade={}", reply: "screenshade={}", values: {ON: off, OFF: on}}
  freeze: {get: get videofreeze, set: "set videofreeze={}", reply: "videofreeze={}", values: {ON: on, OFF: off}}
properties:
  modelId: {get: get modelnum, reply: "modelnum={}"}
  serialNumber: {get: get serialnum, reply: "serialnum={}"}
  firmwareVersion: {get: get fwversion, reply: "fwversion={}"}
specialCases:
  # These have no "ready". On the others, "standby" is a deeper sleep.
  - {write: power OFF, get: get modelnum, reply: ["modelnum=*-rx*", "modelnum=*-mx*-v5*"], send: standby}
  - {write: input VGA, get: get modelnum, reply: ["modelnum=*-gx*", "modelnum=*-nx*"], send: vga}
  - {write: input OPS, get: get modelnum, reply: ["modelnum=*-gx*", "modelnum=*-nx*"], send: ops}
wakesOnRead: standby
examples:
  - {request: "set volume=0\r", reply: "\r\nvolume=0\r\n>", means: volume 0}
  - {request: "get volume\r", reply: "\r\nvolume=55\r\n>", means: volume 55}
  - {reply: "\r\ninvalid cmd: setvolume=-50\r\n>", means: refused}
  - {request: "set powerstate=on\r", means: power ON}
  - {request: "set powerstate=ready\r", reply: "\r\npowerstate=ready\r\n>", means: power OFF}
  - {request: "set input=hdmi1\r", means: input HDMI1}
  - {reply: "\r\ninput=usbc1\r\n>", means: input USB_C}
  - {request: "get modelnum\r", reply: "\r\nmodelnum=sbid-mx065-v2\r\n>", means: modelId sbid-mx065-v2}
  - {reply: "\r\n#volume=40\r\n", means: volume 40}
