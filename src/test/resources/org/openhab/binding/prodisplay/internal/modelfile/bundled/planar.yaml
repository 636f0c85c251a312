# Shows that the format carries Planar's protocol. The examples follow the RS232 manual of the QE series.
version: 1
id: test-planar
protocol: text
port: 57
framing: {done: "*@ACK", refusal: ["*!ERR *", "*:ERR *"], busy: "*^NAK"}
identify: {get: "MODEL.SERIES?", reply: 'MODEL.SERIES:"QE*'}
channels:
  power: {get: "DISPLAY.POWER?", set: "DISPLAY.POWER={}", reply: "DISPLAY.POWER:{}", values: {ON: ON, OFF: OFF}}
  input:
    get: SOURCE.SELECT?
    set: SOURCE.SELECT={}
    reply: ["SOURCE.SELECT:{}", "SOURCE.SELECT(ZONE.1):{}"]
    values: {OPS: OPS, HDMI1: HDMI.1, HDMI2: HDMI.2}
  volume: {get: "AUDIO.VOLUME?", set: "AUDIO.VOLUME={}", reply: "AUDIO.VOLUME:{}"}
  backlight: {get: "BACKLIGHT.INTENSITY?", set: "BACKLIGHT.INTENSITY={}", reply: "BACKLIGHT.INTENSITY:{}", range: 1..100}
  signal: {get: "SOURCE.MESSAGE?", reply: 'SOURCE.MESSAGE:"{}"', values: {OFF: [Searching, No Signal], ON: "*"}}
  fault: {get: "ERROR.LOG(1)?", reply: 'ERROR.LOG(1):"{}"', values: {NONE: "", OTHER: "*"}}
  remote-key: {set: "KEY={}", values: {MENU: MENU, OK: ENTER}}
properties:
  modelId: {get: "MODEL.ID?", reply: ['MODEL.ID:"{}"', 'MODEL.ID="{}"']}
examples:
  - {request: "DISPLAY.POWER=ON\r", reply: "DISPLAY.POWER:ON\r", means: power ON}
  - {request: "SOURCE.SELECT=HDMI.2\r", reply: "SOURCE.SELECT:HDMI.2\r", means: input HDMI2}
  - {reply: "SOURCE.SELECT(ZONE.1):HDMI.1\r", means: input HDMI1}
  - {request: "BACKLIGHT.INTENSITY=75\r", means: backlight 75}
  - {reply: "SOURCE.MESSAGE:\"Searching\"\r", means: signal OFF}
  - {reply: "MODEL.ID=\"QE4050\"\r", means: modelId QE4050}
  - {reply: "BRIGHTNESS!ERR 5\r", means: refused}
  - {reply: "FAKE.COMMAND:ERR 3\r", means: refused}
  - {reply: "RESET(USER)^NAK\r", means: refused}
