# Shows that the format carries SMART's protocol. The examples follow SMART's guides 171555, 171538 and 171897.
version: 1
id: test-smart
protocol: text
timing: {commandGap: 300, timeout: 5s}
framing: {requestEnd: "\r", replyEnd: "\r\n", prompt: ">", refusal: "invalid cmd*", notification: "#{}"}
identify: {get: get powerstate, reply: "powerstate=*"}
channels:
  power:
    get: get powerstate
    set: set powerstate={}
    reply: powerstate={}
    values: {ON: [on, updateon], OFF: [ready, standby, powersave, "update*"]}
  volume: {get: get volume, set: "set volume={}", reply: "volume={}"}
  input: {get: get input, set: "set input={}", reply: "input={}", values: {HDMI1: hdmi1, USB_C: [usbc1, type-c1]}}
properties:
  modelId: {get: get modelnum, reply: "modelnum={}"}
  serialNumber: {get: get serialnum, reply: "serialnum={}"}
examples:
  - {request: "set volume=0\r", reply: "\r\nvolume=0\r\n>", means: volume 0}
  - {request: "get volume\r", reply: "\r\nvolume=55\r\n>", means: volume 55}
  - {reply: "\r\ninvalid cmd: setvolume=-50\r\n>", means: refused}
  - {request: "set powerstate=ready\r", reply: "\r\npowerstate=ready\r\n>", means: power OFF}
  - {reply: "\r\ninput=usbc1\r\n>", means: input USB_C}
  - {request: "get modelnum\r", reply: "\r\nmodelnum=sbid-mx065-v2\r\n>", means: modelId sbid-mx065-v2}
  - {reply: "\r\n#volume=40\r\n", means: volume 40}
