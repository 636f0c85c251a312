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
                    - component: div
                      config: {}
                      slots:
                        default:
                          - component: f7-card
                            config:
                              footer: "='Last alert: ' + (items.Site_Alert.state === 'NULL' ? 'none' : items.Site_Alert.state)"
                            slots:
                              content:
                                - component: Label
                                  config:
                                    text: "=items.Site_Problems.state === 'NONE' ? 'No display is offline or has a fault.' : items.Site_Problems.state"
                                    style:
                                      color: "=items.Site_Problems.state === 'NONE' ? 'inherit' : 'red'"
                          - component: div
                            config:
                              style: { display: grid, grid-template-columns: "repeat(auto-fill, minmax(260px, 1fr))" }
                            slots:
                              default:
                                - component: oh-repeater
                                  config: { for: display, sourceType: itemsInGroup, groupItem: Site_Displays, fragment: true }
                                  slots:
                                    default:
                                      - component: oh-context
                                        config:
                                          functions:
                                            # The state of the member whose name has this ending, or nothing if there is none.
                                            state: >-
                                              =(ending) => loop.display.members.filter((item) => item.name.endsWith(ending))
                                              .map((item) => items[item.name].displayState || items[item.name].state).join('')
                                            # Power is undefined while a display is offline.
                                            trouble: >-
                                              =() => loop.display.members.map((item) =>
                                              item.name.endsWith('_State') && ['NULL', 'UNDEF'].includes(items[item.name].state) ? 'Offline'
                                              : item.name.endsWith('_Signal') && items[item.name].state === 'OFF' ? 'No signal'
                                              : item.name.endsWith('_Fault') && !['NONE', 'NULL', 'UNDEF', '-'].includes(items[item.name].state)
                                              ? items[item.name].state : '').filter((text) => text).join(', ')
                                        slots:
                                          default:
                                            - component: f7-card
                                              config:
                                                # Displays in trouble come first.
                                                style: { order: "=fn.trouble() ? 0 : 1", padding: 12px 16px }
                                              slots:
                                                default:
                                                  - component: Label
                                                    config: { text: =loop.display.label, style: { font-weight: bold } }
                                                  - component: Label
                                                    config: { text: =fn.trouble(), style: { color: red } }
                                                  - component: Label
                                                    config:
                                                      text: >-
                                                        =[fn.state('_State'), fn.state('_Input'), fn.state('_Temperature')]
                                                        .filter((text) => text && !['NULL', 'UNDEF', '-'].includes(text)).join(' · ')
masonry: []
grid: []
canvas: []
