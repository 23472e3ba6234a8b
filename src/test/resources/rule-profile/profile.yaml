# A profile in a folder, whose rules use settings that the serials module does not.
label: {en: Test}
extends: euskadi
modules: [graphics.yaml]
