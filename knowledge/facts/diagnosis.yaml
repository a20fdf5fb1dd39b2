inputs:
  Trouble:
    symptom:
      kind: choice
      question: What is the trap doing?
      help: What you see at the test valve or the discharge.
      choices:
        cold-no-discharge: It is cold, and nothing comes out
        hot-no-discharge: It is hot, and nothing comes out
        steam-loss: Steam blows from it
        continuous-flow: It discharges without a pause, or at full flow
        slow-heating: It seems to work, but the equipment heats slowly
        return-line: It works into the open, but not into the return line
        flash-steam: A puff of steam comes with each discharge
      spellings: {cold: cold-no-discharge, plugged: cold-no-discharge, failed-closed: cold-no-discharge,
                  hot: hot-no-discharge, blowing: steam-loss, leaking: steam-loss, failed-open: steam-loss,
                  sluggish-heating: slow-heating, return-line-trouble: return-line, back-pressure: return-line,
                  blow-through: steam-loss, steam-leak: steam-loss, continuous-discharge: continuous-flow,
                  flash: flash-steam}
derives:
  family: {kind: choice, choices: {IB: IB, FT: FT, DISC: DISC, THERMOSTATIC: THERMOSTATIC, DC: DC}}
  cause: {kind: set, help: "What may be wrong. Each id has its check and remedy in knowledge/causes.yaml."}
