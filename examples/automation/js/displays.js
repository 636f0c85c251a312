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
  name: 'Opening time',
  triggers: [triggers.GenericCronTrigger('0 0 8 ? * MON-FRI')],
  execute: () => {
    items.Sign_Power.sendCommand('ON');
    items.Wall_Power.sendCommand('ON');
    items.Wall_Input.sendCommand('DISPLAYPORT');
  }
});

rules.JSRule({
  name: 'Closing time',
  triggers: [triggers.GenericCronTrigger('0 0 19 * * ?')],
  execute: () => {
    items.Sign_Power.sendCommand('OFF');
    items.Wall_Power.sendCommand('OFF');
    items.Whiteboard_Power.sendCommand('OFF');
    items.Presentation.sendCommand('OFF');
  }
});

rules.JSRule({
  name: 'One picture on the wall',
  triggers: [triggers.ItemCommandTrigger('Wall_Spread')],
  execute: (event) => {
    if (event.receivedCommand === 'OFF') {
      items.Wall_Tiling.sendCommand('OFF');
      return;
    }
    // Columns, rows, and the horizontal and vertical bezel.
    const result = actions.thingActions('prodisplay', 'prodisplay:all-displays:wall:all').layOutVideoWall(2, 2, 10, 10);
    if (!result.get('success')) {
      console.warn(`The wall is not laid out: ${result.get('message')}`);
      items.Wall_Spread.postUpdate('OFF');
    }
  }
});

rules.JSRule({
  name: 'Backlight by daylight',
  triggers: [
    triggers.ItemStateChangeTrigger('Lobby_Daylight'),
    triggers.ItemStateChangeTrigger('Wall_Overheated'),
    triggers.ItemStateChangeTrigger('Wall_Power', undefined, 'ON')
  ],
  execute: () => {
    if (items.Wall_Power.state !== 'ON') {
      return;
    }
    const lux = items.Lobby_Daylight.numericState;
    if (items.Wall_Overheated.state === 'ON') {
      items.Wall_Backlight.sendCommand(20);
    } else if (lux !== null) {
      // From 30 % in the dark to 100 % at 700 lx, in steps of 10 so that small changes send nothing.
      items.Wall_Backlight.sendCommandIfDifferent(Math.min(100, 30 + Math.floor(lux / 100) * 10));
    }
  }
});

rules.JSRule({
  name: 'Overheating alert',
  triggers: [triggers.ItemStateChangeTrigger('Wall_Temperature'), triggers.SystemStartlevelTrigger(100)],
  execute: () => {
    // After a restart the temperature may arrive before the rules run, and then never change.
    const temperature = items.Wall_Temperature.quantityState;
    if (temperature === null) {
      return;
    }
    // The manual gives no limit. The gap between the two keeps the alert from flickering.
    const celsius = temperature.toUnit('°C').float;
    if (celsius >= 60 && items.Wall_Overheated.state !== 'ON') {
      console.warn(`The video wall is at ${Math.round(celsius)} °C`);
      items.Wall_Overheated.postUpdate('ON');
    } else if (celsius <= 55 || items.Wall_Overheated.state === 'NULL') {
      // In the gap, a wall that is not known to have reached 60 °C is not overheated.
      items.Wall_Overheated.postUpdate('OFF');
    }
  }
});
