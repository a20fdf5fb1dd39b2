title: air used by Sauter's devices
source: {publication: sauter, at: "1.1 and 4.2"}
unit: Nl/h; per-stroke in Nl
axes: {model: word, property: word}
columns: [consumption, per-stroke, additional, delivery]
rows:
  - [RCP 20,      40,   ~,   ~,    ~]
  - [XSP 31,      30,   ~,   ~, 1000]
  - [transducer,  33,   ~,   ~,    ~]
  - [AV 42 P 10,   ~, 0.5, 100,    ~]
  - [AV 44 P 20,   ~, 4.3, 200,    ~]
  - [AV 45 P,      ~,   ~, 200,    ~]
notes:
  - Additional is the transient demand of a drive. Delivery is the most air that the device can put out.
