name: Hardware report
description: Tell us what a real display answers, whether or not it works.
title: "Hardware report: "
body:
  - type: markdown
    attributes:
      value: |
        Switch the display on, and run one of these. Both only read.

        - In the openHAB console: `openhab:prodisplay report <display>`
        - In a checkout: `./prodisplay report --host <address> --id <id> > report.txt`, or `--serial <port>` for `--host`

        Serial numbers, names and addresses are masked as `XX`. Look through the text all the same: this issue is public.
  - type: input
    id: display
    attributes:
      label: Display
      description: The maker and the model, as on its label. Leave out the serial number.
      placeholder: iiyama ProLite TF4339MSC-B1AG
    validations:
      required: true
  - type: dropdown
    id: connection
    attributes:
      label: Connection
      options:
        - The display's LAN port
        - RS232
        - RS232 through a serial device server
        - Daisy chain behind another display
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions
      description: Of the binding, and of openHAB if you used it.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: Report
      description: The whole output, unchanged, from "Report of display" to its last line.
      render: text
    validations:
      required: true
  - type: textarea
    id: model-file
    attributes:
      label: Model file
      description: If the display differs or is not listed, your model file, or else the output of `./prodisplay draft`, which only reads.
      render: yaml
  - type: textarea
    id: observations
    attributes:
      label: What you saw
      description: Which values differ from the display's own menu? Which commands worked, and which did not? Does it wake from standby?
  - type: checkboxes
    id: consent
    attributes:
      label: Evidence
      options:
        - label: The report is from a real display. It and the model file may be kept in this repository under its license.
          required: true
