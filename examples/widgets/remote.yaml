# Paste this into Developer Tools > Widgets in Main UI. A row is shown only if its Item is chosen.
uid: prodisplay_remote
tags: []
props:
  parameters:
    - { name: title, label: Title, type: TEXT }
    - { name: power, label: Power Item, type: TEXT, context: item }
    - { name: input, label: Input Item, type: TEXT, context: item }
    - { name: volume, label: Volume Item, type: TEXT, context: item }
    - { name: mute, label: Mute Item, type: TEXT, context: item }
    - { name: backlight, label: Backlight Item, type: TEXT, context: item }
    - { name: pictureMode, label: Picture Mode Item, type: TEXT, context: item }
    - { name: key, label: Remote Key Item, type: TEXT, context: item }
  parameterGroups: []
component: f7-card
config:
  title: =props.title
slots:
  default:
    - component: oh-list
      config: {}
      slots:
        default:
          - component: oh-toggle-item
            config:
              title: Power
              icon: f7:power
              item: =props.power
              visible: =!!props.power
          - component: oh-label-item
            config:
              title: Input
              icon: f7:arrow_right_square
              item: =props.input
              visible: =!!props.input
              action: options
              actionItem: =props.input
          - component: oh-slider-item
            config:
              title: Volume
              icon: f7:speaker_2
              item: =props.volume
              visible: =!!props.volume
              label: true
          - component: oh-toggle-item
            config:
              title: Mute
              icon: f7:speaker_slash
              item: =props.mute
              visible: =!!props.mute
          - component: oh-slider-item
            config:
              title: Backlight
              icon: f7:sun_max
              item: =props.backlight
              visible: =!!props.backlight
              label: true
          - component: oh-label-item
            config:
              title: Picture Mode
              icon: f7:photo
              item: =props.pictureMode
              visible: =!!props.pictureMode
              action: options
              actionItem: =props.pictureMode
    - component: div
      config:
        visible: =!!props.key
        style: { display: grid, grid-template-columns: "repeat(3, 1fr)", gap: 8px, padding: 16px }
      slots:
        default:
          - component: oh-repeater
            config:
              for: button
              fragment: true
              in:
                - { key: MENU, text: Menu }
                - { key: UP, icon: chevron_up }
                - { key: INPUT, text: Input }
                - { key: LEFT, icon: chevron_left }
                - { key: OK, text: OK }
                - { key: RIGHT, icon: chevron_right }
                - { key: BACK, text: Back }
                - { key: DOWN, icon: chevron_down }
            slots:
              default:
                - component: oh-button
                  config:
                    outline: true
                    large: true
                    text: =loop.button.text
                    iconF7: =loop.button.icon
                    action: command
                    actionItem: =props.key
                    actionCommand: =loop.button.key
