version: 1
id: test-smart-v5
extends: test-smart
channels:
  power: {values: {OFF: standby}}
examples:
  - {request: "set powerstate=standby\r", means: power OFF}
  - {reply: "\r\npowerstate=ready\r\n>", means: power OFF}
