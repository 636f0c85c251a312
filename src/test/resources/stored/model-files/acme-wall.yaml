# A text protocol. The display and its words are made up.
version: 1
id: acme-wall
protocol: text
framing: {requestEnd: "\r", replyEnd: "\r\n", prompt: ">", refusal: "error*"}
identify: {get: "get model", reply: "model=acme*"}
channels:
  power:  {get: "get power", set: "set power={}", reply: "power={}", values: {ON: on, OFF: [ready, asleep]}}
  volume: {get: "get volume", set: "set volume={}", reply: "volume={}", range: 0..100}
examples: [{request: "get volume\r", reply: "volume=65\r\n>", means: volume 65}]
