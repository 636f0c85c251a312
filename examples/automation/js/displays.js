// rules/displays.rules holds the same rules in the Rules DSL. Install one of the two.

rules.JSRule({
  name: 'Presentation',
  triggers: [triggers.ItemCommandTrigger('Presentation')],
  execute: (event) => {
    items.Panel_Power.sendCommand(event.receivedCommand);
    items.Lectern_Power.sendCommand(event.receivedCommand);
    items.Repeater_Power.sendCommand(event.receivedCommand);
    if (event.receivedCommand === 'ON') {
      // No waiting: the binding holds these until each display has started.
      items.Panel_Input.sendCommand('USB_C');
      items.Panel_PictureMode.sendCommand('BRIGHT');
      items.Panel_Volume.sendCommand(30);
      items.Panel_Mute.sendCommand('OFF');
      items.Lectern_Input.sendCommand('HDMI1');
      items.Repeater_Input.sendCommand('HDMI1');
    }
  }
});

rules.JSRule({
  name: 'Presentation follows the panel',
  triggers: [triggers.ItemStateChangeTrigger('Panel_Power'), triggers.ItemStateChangeTrigger('Panel_Input')],
  execute: () => {
    const presenting = items.Panel_Power.state === 'ON' && items.Panel_Input.state === 'USB_C';
    items.Presentation.postUpdate(presenting ? 'ON' : 'OFF');
  }
});

// Needed once, while the wall is on. The tiles keep their places.
rules.JSRule({
  name: 'Lay out the wall',
  triggers: [triggers.ItemCommandTrigger('Wall_Layout')],
  execute: () => {
    // Columns, rows, and the horizontal and vertical bezel.
    const result = actions.thingActions('prodisplay', 'prodisplay:group:wall').layOutVideoWall(2, 2, 10, 10);
    if (!result.get('success')) {
      console.warn(`The wall is not laid out: ${result.get('message')}`);
    }
  }
});
