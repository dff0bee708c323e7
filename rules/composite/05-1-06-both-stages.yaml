group: both_stages
title: {en: Both stages by the deformation model, ru: Обе стадии по деформационной модели}
include: [stage_one, stage_two]
