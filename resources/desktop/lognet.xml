<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lognet">
    <comment>LogNet study</comment>
    <comment xml:lang="zh_CN">LogNet 研究</comment>
    <sub-class-of type="application/zip"/>
    <icon name="lognet"/>
    <glob pattern="*.lognet"/>
  </mime-type>
</mime-info>
