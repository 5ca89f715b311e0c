# Each model's file says where it comes from. Only the turbine has published figures that we checked.
name: Six models, each from the program of one period
models: [../factored/*.yaml]
published:
- source: "Schouten, Dekker, Hekimoglu and Eruguz (EJOR, 2022), as quoted in ggcacalin/maintenance-optimisation at 2fd4cba on GitHub"
  figure: "the turbine's cost a month, which is their 37.635 a year"
  value: 3.13625
  model: ../factored/seasons.yaml
  field: value
  reason: "Their figure is rounded"
- source: "Schouten, Dekker, Hekimoglu and Eruguz (EJOR, 2022), as quoted in ggcacalin/maintenance-optimisation at 2fd4cba on GitHub"
  figure: "the same with no seasons, which is their 40.098 a year"
  value: 3.3415
  model: ../factored/seasons.yaml
  set: {parameters.swing: 0}
  field: value
  reason: "Their figure is rounded"
