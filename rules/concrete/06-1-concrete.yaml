group: conditions
title: {en: Working conditions of concrete, ru: Условия работы бетона}
defaults:
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

inputs:
  load_duration:
    title: {en: Duration of the design load, ru: Длительность расчётной нагрузки}
    default: short
    favourable: true
    help:
      en: Choose long where only permanent and long-term loads act. The default gives the higher concrete strengths.
      ru: Если в расчётном сочетании нет кратковременных нагрузок, выберите длительную. По умолчанию сопротивления
        бетона выше.
    cite: sp63 6.1.12
    words:
      short: {en: with short-term loads, ru: с кратковременными нагрузками}
      long: {en: permanent and long-term loads only, ru: только постоянные и длительные}
  humidity:
    title: {en: Humidity of the air, ru: Влажность воздуха}
    default: normal
    favourable: true
    help:
      en: Dry air gives greater deflections than the default.
      ru: В сухом воздухе прогибы больше, чем при значении по умолчанию.
    cite: sp63 table 6.12
    words:
      humid: {en: above 75 %, ru: выше 75 %}
      normal: {en: 40 to 75 %, ru: от 40 до 75 %}
      dry: {en: below 40 %, ru: ниже 40 %}
  gamma_b3:
    title: {en: Factor for upright casting, ru: Коэффициент вертикального бетонирования}
    range: "> 0 <= 1"
    default: 1
    favourable: true
    help:
      en: Give 0.85 where a vertical pour is more than 1.5 m deep. The default assumes no such pour.
      ru: 0,85 при бетонировании в вертикальном положении слоями выше 1,5 м. По умолчанию таких слоёв нет.
    cite: sp63 6.1.12

rules:
  B_min:
    title: {en: Lowest class of reinforced concrete, ru: Наименьший класс бетона для железобетона}
    value: 15
    cite: sp63 6.1.6
  gamma_b1:
    title: {en: Factor for the duration of load, ru: Коэффициент длительности действия нагрузки}
    cite: sp63 6.1.12
    cases:
      - {when: load_duration == short, value: 1}
      - {when: load_duration == long, value: 0.9}
  eps_b0:
    title: {en: Strain at the peak stress, ru: Деформация бетона при наибольшем напряжении}
    value: 0.002
    cite: sp63 6.1.14
  eps_bt0:
    title: {en: Strain at the peak tensile stress, ru: Деформация бетона при наибольшем напряжении растяжения}
    value: 0.0001
    cite: sp63 6.1.14
  eps_b1_red:
    title: {en: Strain at the corner of the bilinear diagram, ru: Деформация в точке перелома двухлинейной диаграммы}
    value: 0.0015
    cite: sp63 6.1.21
  eps_bt2:
    title: {en: Strain at which concrete cracks, ru: Предельная деформация бетона при растяжении}
    value: 0.00015
    cite: sp63 6.1.22

functions:
  crushing_strain(B):
    title: {en: Crushing strain under brief load, ru: Предельная деформация при непродолжительном сжатии}
    cite: sp63 6.1.20
    value: 0.0035
    except:
      - when: B >= 70
        value: interpolate(B, 70, 0.0033, 100, 0.0028)
  long_crushing_strain(B):
    title: {en: Crushing strain under prolonged load, ru: Предельная деформация при продолжительном сжатии}
    cite: sp63 table 6.10
    value: long_strains(humidity).eps_b2
    except:
      - when: B >= 70
        value: base * (270 - B) / 210
        cite: sp63 table 6.10 note 2
        basis: interpreted
        note:
          en: The note names no strain, and is applied to the crushing strain alone.
          ru: В примечании деформация не названа; оно отнесено только к предельной деформации.
  transfer_class_suffices(B_transfer, B):
    title: {en: The strength at transfer is high enough, ru: Передаточная прочность достаточна}
    value: B_transfer >= 15 and B_transfer >= 0.5 * B
    cite: sp63 6.1.6
