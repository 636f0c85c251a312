// rules/site.rules holds the same rules in the Rules DSL. Install one of the two.

// The Items, unlike the FAULT event, also tell of a fault that was there before openHAB started.
rules.JSRule({
  name: 'Fault alert',
  triggers: [triggers.GroupStateChangeTrigger('Site_Faults'), triggers.SystemStartlevelTrigger(100)],
  execute: (event) => {
    const faulty = items.Site_Faults.members.filter((item) => !item.isUninitialized && item.state !== 'NONE');
    if (faulty.some((item) => !event.itemName || item.name === event.itemName)) {
      items.Site_Alert.sendCommand(`Fault: ${faulty.map((item) => `${item.label} (${item.state})`).sort().join(', ')}`);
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

rules.JSRule({
  name: 'Restore the lobby',
  triggers: [triggers.GenericCronTrigger('0 0 3 * * ?')],
  execute: () => {
    // Any lines of "prodisplay backup" fit here.
    const settings = `
      input HDMI1
      volume 10
      backlight 70
      keypad-lock ON
    `;
    const wasOff = items.Site_Welcome_State.state === 'OFF';
    if (wasOff) {
      items.Welcome_Power.sendCommand('ON');
      // A restore waits for a display that is warming up, but the command has to get there first.
      for (let tries = 0; tries < 20 && items.Site_Welcome_State.state === 'OFF'; tries++) {
        Java.type('java.lang.Thread').sleep(500);
      }
    }
    const result = actions.thingActions('prodisplay', 'prodisplay:samsung-mdc:signage:welcome').restoreSettings(settings);
    if (wasOff) {
      items.Welcome_Power.sendCommand('OFF');
    }
    if (!result.get('success')) {
      items.Site_Alert.sendCommand(`The lobby is not restored: ${result.get('message')}`);
    }
  }
});
