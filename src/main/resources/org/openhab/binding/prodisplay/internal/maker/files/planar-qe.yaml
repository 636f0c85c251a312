# The examples are those of the RS232 manual of the QE series.
version: 1
id: planar-qe
label: Planar QE Series
vendor: Planar
description: A Planar display of the QE, UltraRes or Simplicity M series.
protocol: text
port: 57
framing: {done: "*@ACK", refusal: ["*!ERR*", "*:ERR *"], busy: "*^NAK"}
# A name without ? or = is an action, such as RESET. So every request here has one of the two.
channels:
  power: {get: "DISPLAY.POWER?", set: "DISPLAY.POWER={}", reply: "DISPLAY.POWER:{}", values: {ON: ON, OFF: OFF}}
  input:
    get: SOURCE.SELECT?
    set: SOURCE.SELECT={}
    reply: ["SOURCE.SELECT:{}", "SOURCE.SELECT(ZONE.1):{}"]
    values:
      HDMI1: HDMI.1
      HDMI2: HDMI.2
      HDMI3: HDMI.3
      HDMI4: HDMI.4
      DISPLAYPORT: DP
      OPS: OPS
      USB_C: USBC
      VGA: VGA
      ANDROID: ANDROID
      MEDIA_PLAYER: MEDIA.PLAYER
      BROWSER: BROWSER
      CMS: CMS
  volume: {get: "AUDIO.VOLUME?", set: "AUDIO.VOLUME={}", reply: "AUDIO.VOLUME:{}"}
  mute: {get: "AUDIO.MUTE?", set: "AUDIO.MUTE={}", reply: "AUDIO.MUTE:{}", values: {ON: ON, OFF: OFF}}
  backlight:
    get: BACKLIGHT.INTENSITY?
    set: BACKLIGHT.INTENSITY={}
    reply: "BACKLIGHT.INTENSITY:{}"
    range: 1..100
  remote-key:
    set: KEY={}
    reply: "KEY:{}"
    values: {MENU: MENU, INPUT: SOURCE, UP: UP, DOWN: DOWN, LEFT: LEFT, RIGHT: RIGHT, OK: ENTER, BACK: PREV, EXIT: EXIT}
  brightness: {get: "BRIGHTNESS?", set: "BRIGHTNESS={}", reply: "BRIGHTNESS:{}"}
  contrast: {get: "CONTRAST?", set: "CONTRAST={}", reply: "CONTRAST:{}"}
  saturation: {get: "COLOR?", set: "COLOR={}", reply: "COLOR:{}"}
  hue: {get: "TINT?", set: "TINT={}", reply: "TINT:{}", range: 0..100}
  sharpness: {get: "SHARPNESS?", set: "SHARPNESS={}", reply: "SHARPNESS:{}", range: 0..100}
  color-temperature:
    get: COLOR.TEMPERATURE?
    set: COLOR.TEMPERATURE={}
    reply: ["COLOR.TEMPERATURE:{}", "COLOR.TEMPERATURE={}"]
    values: {3200K: 3200K, 5500K: 5500K, 6500K: 6500K, 7500K: 7500K, 9300K: 9300K, NATIVE: NATIVE}
  aspect-ratio:
    get: ASPECT?
    set: ASPECT={}
    reply: "ASPECT:{}"
    values: {AUTO_ZOOM: AUTO, "16_9": 16X9, "4_3": 4X3, WIDE: FILL, UNSCALED: NATIVE, LETTERBOX: LETTERBOX}
  keypad-lock: {get: "KEY.LOCK?", set: "KEY.LOCK={}", reply: "KEY.LOCK:{}", values: {OFF: DISABLE, ON: ENABLE}}
  remote-lock: {get: "IR.LOCK?", set: "IR.LOCK={}", reply: "IR.LOCK:{}", values: {ON: ENABLE, OFF: DISABLE}}
  signal: {get: "SOURCE.MESSAGE?", reply: 'SOURCE.MESSAGE:"{}"', values: {OFF: [Searching, No Signal], ON: "*"}}
# The manual prints these replies with = in place of the colon.
properties:
  modelId: {get: "MODEL.ID?", reply: ['MODEL.ID:"{}"', 'MODEL.ID="{}"']}
  serialNumber: {get: "SERIAL.NUMBER?", reply: ['SERIAL.NUMBER:"{}"', 'SERIAL.NUMBER="{}"']}
  macAddress: {get: "NETWORK.MAC?", reply: ['NETWORK.MAC:"{}"', 'NETWORK.MAC="{}"']}
  firmwareVersion: {get: "BUILD.INFO(PKG.VERSION)?", reply: 'BUILD.INFO(PKG.VERSION):"{}"'}
specialCases:
  # The QE lacks this setting, and always listens in standby.
  - write: power OFF
    get: POWER.DOWN.MODE?
    reply: ["POWER.DOWN.MODE:STANDBY.MODE", "POWER.DOWN.MODE=STANDBY.MODE"]
    refuse: this display could not be switched on again. Set Power Down Mode to Networked Standby in its menu
examples:
  - {request: "DISPLAY.POWER=ON\r", reply: "DISPLAY.POWER:ON\r", means: power ON}
  - {request: "SOURCE.SELECT=HDMI.2\r", reply: "SOURCE.SELECT:HDMI.2\r", means: input HDMI2}
  - {reply: "SOURCE.SELECT(ZONE.1):HDMI.1\r", means: input HDMI1}
  - {request: "AUDIO.VOLUME=50\r", reply: "AUDIO.VOLUME:50\r", means: volume 50}
  - {request: "AUDIO.MUTE=ON\r", reply: "AUDIO.MUTE:ON\r", means: mute ON}
  - {request: "BACKLIGHT.INTENSITY=75\r", means: backlight 75}
  - {request: "KEY=MENU\r", reply: "KEY:MENU\r", means: remote-key MENU}
  - {request: "ASPECT=16X9\r", reply: "ASPECT:16X9\r", means: aspect-ratio 16_9}
  - {request: "IR.LOCK=ENABLE\r", reply: "IR.LOCK:ENABLE\r", means: remote-lock ON}
  - {reply: "BRIGHTNESS:100\r", means: brightness 100}
  - {reply: "SOURCE.MESSAGE:\"Searching\"\r", means: signal OFF}
  - {reply: "MODEL.ID=\"QE4050\"\r", means: modelId QE4050}
  - {reply: "BUILD.INFO(PKG.VERSION):\"1.0.600\"\r", means: firmwareVersion 1.0.600}
  - {reply: "BRIGHTNESS!ERR 5\r", means: refused}
  - {reply: "FAKE.COMMAND:ERR 3\r", means: refused}
  - {reply: "RESET(USER)^NAK\r", means: refused}
