# In Main UI, add a layout page under Settings > Pages, and paste this into its Code tab.
config:
  label: Displays
  icon: f7:tv
  sidebar: true
blocks:
  - component: oh-block
    config: {}
    slots:
      default:
        - component: oh-grid-row
          config: {}
          slots:
            default:
              - component: oh-grid-col
                config: { width: "100" }
                slots:
                  default:
                    - component: f7-card
                      config:
                        footer: "='Last alert: ' + (items.Site_Alert.state === 'NULL' ? 'none' : items.Site_Alert.state)"
                      slots:
                        default:
                          - component: oh-context
                            config:
                              constants:
                                # In a column with "fine", any other state is red.
                                columns:
                                  - { title: Power, ending: _State }
                                  - { title: Input, ending: _Input }
                                  - { title: Signal, ending: _Signal, fine: ["ON"], words: { "ON": Present, "OFF": Missing } }
                                  - { title: Temperature, ending: _Temperature }
                                  - { title: Faults, ending: _Fault, fine: [NONE] }
                            slots:
                              default:
                                - component: div
                                  config:
                                    style:
                                      display: grid
                                      grid-template-columns: repeat(6, auto)
                                      gap: 10px 16px
                                      padding: 16px
                                      overflow-x: auto
                                      white-space: nowrap
                                  slots:
                                    default:
                                      - component: Label
                                        config: { text: Display, style: { opacity: 0.6 } }
                                      - component: oh-repeater
                                        config: { for: column, in: =const.columns, fragment: true }
                                        slots:
                                          default:
                                            - component: Label
                                              config: { text: =loop.column.title, style: { opacity: 0.6 } }
                                      - component: oh-repeater
                                        config:
                                          for: display
                                          sourceType: itemsInGroup
                                          groupItem: Site_Displays
                                          fragment: true
                                        slots:
                                          default:
                                            - component: Label
                                              config:
                                                text: =loop.display.label
                                                style: { font-weight: bold }
                                            - component: oh-repeater
                                              config: { for: column, in: =const.columns, fragment: true }
                                              slots:
                                                default:
                                                  # The cell stays empty if the display has no such Item.
                                                  - component: div
                                                    config: {}
                                                    slots:
                                                      default:
                                                        - component: oh-repeater
                                                          config:
                                                            for: item
                                                            in: =loop.display.members
                                                            filter: loop.item.name.endsWith(loop.column.ending)
                                                            fragment: true
                                                          slots:
                                                            default:
                                                              - component: Label
                                                                config:
                                                                  text: >-
                                                                    =['NULL', 'UNDEF'].includes(items[loop.item.name].state) ? '?'
                                                                    : loop.column.words ? loop.column.words[items[loop.item.name].state]
                                                                    : items[loop.item.name].displayState || items[loop.item.name].state
                                                                  style:
                                                                    color: >-
                                                                      =['NULL', 'UNDEF', '-'].includes(items[loop.item.name].state) ? 'orange'
                                                                      : loop.column.fine && !loop.column.fine.includes(items[loop.item.name].state) ? 'red'
                                                                      : 'inherit'
masonry: []
grid: []
canvas: []
