// rules/site.rules holds the same rules in the Rules DSL. Install one of the two.

rules.JSRule({
  name: 'Opening time',
  triggers: [triggers.GenericCronTrigger('0 0 8 ? * MON-FRI')],
  execute: () => {
    items.Site_Power.sendCommand('ON');
    items.Wall_Input.sendCommand('DISPLAYPORT');
  }
});

rules.JSRule({
  name: 'Closing time',
  triggers: [triggers.GenericCronTrigger('0 0 19 * * ?')],
  execute: () => items.Site_Power.sendCommand('OFF')
});

// It compares each display with its backup named "standard". Save those once, with Save Backup on All Displays.
rules.JSRule({
  name: 'Morning check',
  triggers: [triggers.GenericCronTrigger('0 10 8 ? * MON-FRI')],
  execute: () => {
    const result = actions.thingActions('prodisplay', 'prodisplay:group:site').check();
    if (result.get('ok') === false) {
      items.Site_Alert.sendCommand(result.get('problems'));
    }
  }
});

// On a change, since a second ON would save the emergency as the scene to return to.
rules.JSRule({
  name: 'Emergency',
  triggers: [triggers.ItemStateChangeTrigger('Emergency', undefined, 'ON')],
  execute: () => {
    actions.thingActions('prodisplay', 'prodisplay:group:site').saveScene('before emergency');
    items.Site_Power.sendCommand('ON');
    items.Site_Input.sendCommand('HDMI2');
    items.Site_Volume.sendCommand(80);
  }
});

rules.JSRule({
  name: 'All clear',
  triggers: [triggers.ItemStateChangeTrigger('Emergency', 'ON', 'OFF')],
  execute: () => actions.thingActions('prodisplay', 'prodisplay:group:site').recallScene('before emergency')
});

rules.JSRule({
  name: 'Problem alert',
  triggers: [triggers.ItemStateChangeTrigger('Site_Problems')],
  execute: () => {
    if (!items.Site_Problems.isUninitialized && items.Site_Problems.state !== 'NONE') {
      items.Site_Alert.sendCommand(items.Site_Problems.state);
    }
  }
});

// The event, unlike the signal Item, leaves out standby and starting up.
rules.JSRule({
  name: 'Signal alert',
  triggers: [triggers.GroupCommandTrigger('Site_Events', 'SIGNAL_LOST')],
  execute: (event) => {
    items.Site_Alert.sendCommand(`No signal: ${items.getItem(event.itemName).label}`);
  }
});

rules.JSRule({
  name: 'Notify',
  triggers: [triggers.ItemCommandTrigger('Site_Alert')],
  execute: (event) => {
    // Add your own way here, such as actions.notificationBuilder(event.receivedCommand).send() with openHAB Cloud.
    console.warn(event.receivedCommand);
  }
});
