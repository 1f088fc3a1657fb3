<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
<name>LogNet</name>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 (%2)</source>
<translation>%1（%2）</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1.</source>
<translation>%1。</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1:</source>
<translation>%1：</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 · %2</source>
<translation>%1 · %2</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 → %2</source>
<translation>%1 → %2</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1; %2</source>
<translation>%1；%2</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1: %2</source>
<translation>%1：%2</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1, %2</source>
<translation>%1、%2</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 and %2</source>
<translation>%1和%2</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 or %2</source>
<translation>%1或%2</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>Found %1 in %2 s.</source>
<translation>找到 %1，用时 %2 秒。</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>Stopped with %1 in %2 s.</source>
<translation>已停止，得到 %1，用时 %2 秒。</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>Demand for %1</source>
<translation>需求：%1</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 s</source>
<translation>%1 秒</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 units</source>
<translation>%1 单位</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 of %2 stand by for damage.</source>
<translation>%1（共 %2 条）为应对损毁而备用。</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 of %2 stands by for damage.</source>
<translation>%1（共 %2 条）为应对损毁而备用。</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 in periods %2</source>
<translation>%1（第 %2 期）</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 people per million runs</source>
<translation>%1 人/百万次</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>people per million runs</source>
<translation>人/百万次</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>units</source>
<translation>单位</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>tents</source>
<translation>帐篷</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>food</source>
<translation>食品</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>System</source>
<translation>跟随系统</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>Light</source>
<translation>浅色</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>Dark</source>
<translation>深色</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>default</source>
<translation>默认</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>no</source>
<translation>否</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>up</source>
<translation>向上</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>nearest</source>
<translation>就近</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>one-way</source>
<translation>单行</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>s</source>
<translation>秒</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>(none)</source>
<translation>（无）</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>prefix</source>
<translation>前缀</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>choose…</source>
<translation>请选择…</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>measure</source>
<translation>量算</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>unit…</source>
<translation>单位…</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>%1 people</source>
<translation>%1 人</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>Delivery</source>
<translation>配送</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>yes</source>
<translation>是</translation>
</message>
<message>
<location filename="../../scripts/translations.py" />
<source>Fleet</source>
<translation>车队</translation>
</message>
<message>
<location filename="../../lognet_gui/app/errors.py" />
<source>An unexpected error has come again: %1</source>
<translation>意外错误再次出现：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/app/launch.py" />
<source>There is no display to open the window on. The lognet command needs none.</source>
<translation>没有可用于打开窗口的显示器。lognet 命令不需要显示器。</translation>
</message>
<message>
<location filename="../../lognet_gui/app/screenshot.py" />
<source>Cannot write %1; give a .png in a folder.</source>
<translation>无法写入 %1；请指定某文件夹中的 .png 文件。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Open &amp;recent</source>
<translation>最近打开(&amp;R)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Selection</source>
<translation>所选对象(&amp;S)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Ta&amp;bles</source>
<translation>表格(&amp;B)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Manual</source>
<translation>手册(&amp;M)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Keyboard shortcuts</source>
<translation>键盘快捷键(&amp;K)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;About LogNet</source>
<translation>关于 LogNet(&amp;A)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;File</source>
<translation>文件(&amp;F)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Edit</source>
<translation>编辑(&amp;E)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;View</source>
<translation>视图(&amp;V)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>S&amp;cenario</source>
<translation>情景(&amp;C)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Solve</source>
<translation>求解(&amp;S)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Help</source>
<translation>帮助(&amp;H)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;New empty study…</source>
<translation>新建空白研究(&amp;N)…</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Open…</source>
<translation>打开(&amp;O)…</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Save</source>
<translation>保存(&amp;S)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Save &amp;as…</source>
<translation>另存为(&amp;A)…</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Close study</source>
<translation>关闭研究(&amp;C)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Export plan…</source>
<translation>导出方案(&amp;E)…</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Quit</source>
<translation>退出(&amp;Q)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Undo</source>
<translation>撤销(&amp;U)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Redo</source>
<translation>重做(&amp;R)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Cu&amp;t</source>
<translation>剪切(&amp;T)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Copy</source>
<translation>复制(&amp;C)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Paste</source>
<translation>粘贴(&amp;P)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Fill do&amp;wn</source>
<translation>向下填充(&amp;W)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Delete</source>
<translation>删除(&amp;D)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Filter the table</source>
<translation>筛选表格(&amp;F)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Name and description…</source>
<translation>名称和说明(&amp;N)…</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Zoom &amp;in</source>
<translation>放大(&amp;I)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Zoom &amp;out</source>
<translation>缩小(&amp;O)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Fit the study</source>
<translation>显示全图(&amp;F)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Map tiles…</source>
<translation>地图瓦片(&amp;M)…</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Go to the &amp;next panel</source>
<translation>转到下一面板(&amp;N)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Reset the panels</source>
<translation>重置面板(&amp;R)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Se&amp;lect</source>
<translation>选择(&amp;L)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Click to select, and drag a selected site to move it. Right-click for its menu.</source>
<translation>单击以选择，拖动已选站点可移动它。右键单击打开其菜单。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Add site</source>
<translation>添加站点(&amp;A)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Click to add a site of the chosen role, and drag any site to move it. Esc ends.</source>
<translation>单击添加所选类型的站点，拖动任一站点可移动它。按 Esc 结束。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Draw r&amp;oad</source>
<translation>绘制道路(&amp;O)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Click the start, any bends, and the end. A double click or Enter ends it anywhere.</source>
<translation>依次单击起点、拐点和终点。双击或按 Enter 可在任意位置结束。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>D&amp;amage a site or road</source>
<translation>损毁站点或道路(&amp;A)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Click a site, road or lane to damage it in the scenario. A second click repairs it.</source>
<translation>单击站点、道路或线路，使其在情景中损毁。再次单击即可修复。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Damage</source>
<translation>损毁</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Damage a c&amp;ircle</source>
<translation>损毁圆形区域(&amp;I)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Drag from the centre. It damages the facilities in it and the roads that touch it.</source>
<translation>从圆心向外拖动。圆内的设施及与之相交的道路将被损毁。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Circle</source>
<translation>圆形</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Damage a &amp;polygon</source>
<translation>损毁多边形区域(&amp;P)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Click its corners, then double-click or press Enter. Backspace takes one back.</source>
<translation>依次单击各顶点，然后双击或按 Enter。按 Backspace 撤回一个顶点。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Polygon</source>
<translation>多边形</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;What if</source>
<translation>假设分析(&amp;W)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Click a facility to open or close it in a copy of the plan. Drag a stop to a route.</source>
<translation>单击设施，在方案副本中开放或关闭它。可将停靠点拖到另一条路径上。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;New scenario</source>
<translation>新建情景(&amp;N)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>New</source>
<translation>新建</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Copy scenario</source>
<translation>复制情景(&amp;C)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Copy</source>
<translation>复制</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Rename scenario</source>
<translation>重命名情景(&amp;R)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Rename</source>
<translation>重命名</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Delete scenario</source>
<translation>删除情景(&amp;D)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Delete</source>
<translation>删除</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Zones from a layer…</source>
<translation>从图层导入区域(&amp;Z)…</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Solve &amp;from these plans</source>
<translation>从这些方案继续求解(&amp;F)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Solve &amp;all scenarios</source>
<translation>求解所有情景(&amp;A)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>S&amp;top</source>
<translation>停止(&amp;T)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Previous plan</source>
<translation>上一个方案(&amp;P)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Next plan</source>
<translation>下一个方案(&amp;N)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Compare</source>
<translation>比较(&amp;C)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Keep the what-if as a run</source>
<translation>将假设方案保留为运行(&amp;K)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Keep as a run</source>
<translation>保留为运行</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>D&amp;iscard the what-if</source>
<translation>放弃假设方案(&amp;I)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Discard</source>
<translation>放弃</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Star the r&amp;un</source>
<translation>为运行加星标(&amp;U)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Star</source>
<translation>星标</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Rename the run</source>
<translation>重命名运行(&amp;R)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>&amp;Delete the run</source>
<translation>删除运行(&amp;D)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Go &amp;back to the run's inputs</source>
<translation>恢复该运行的输入(&amp;B)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/actions.py" />
<source>Go back to its inputs</source>
<translation>恢复其输入</translation>
</message>
<message>
<location filename="../../lognet_gui/base/file_dialogs.py" />
<source>Studies and benchmark files</source>
<translation>研究和基准算例文件</translation>
</message>
<message>
<location filename="../../lognet_gui/base/file_dialogs.py" />
<source>Tables and layers, for a new study</source>
<translation>表格和图层（用于新建研究）</translation>
</message>
<message>
<location filename="../../lognet_gui/base/file_dialogs.py" />
<source>Open a study</source>
<translation>打开研究</translation>
</message>
<message>
<location filename="../../lognet_gui/base/file_dialogs.py" />
<source>Layers</source>
<translation>图层</translation>
</message>
<message>
<location filename="../../lognet_gui/base/file_dialogs.py" />
<source>Choose a layer of polygons</source>
<translation>选择多边形图层</translation>
</message>
<message>
<location filename="../../lognet_gui/base/file_dialogs.py" />
<source>Save the study</source>
<translation>保存研究</translation>
</message>
<message>
<location filename="../../lognet_gui/base/file_dialogs.py" />
<source>LogNet studies (*%1)</source>
<translation>LogNet 研究 (*%1)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/file_dialogs.py" />
<source>Replace %1?</source>
<translation>要替换 %1 吗？</translation>
</message>
<message>
<location filename="../../lognet_gui/base/file_dialogs.py" />
<source>All files</source>
<translation>所有文件</translation>
</message>
<message>
<location filename="../../lognet_gui/base/message_boxes.py" />
<source>Something went wrong, but your work is still here.</source>
<translation>出了点问题，但您的工作仍在。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/message_boxes.py" />
<source>Save the changes to %1?</source>
<translation>要保存对 %1 的更改吗？</translation>
</message>
<message>
<location filename="../../lognet_gui/base/message_boxes.py" />
<source>Otherwise they will be lost.</source>
<translation>否则更改将会丢失。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/message_boxes.py" />
<source>LogNet ended before the changes to %1 were saved. Recover them?</source>
<translation>LogNet 退出时，对 %1 的更改尚未保存。要恢复吗？</translation>
</message>
<message>
<location filename="../../lognet_gui/base/message_boxes.py" />
<source>They were last set aside at %1.</source>
<translation>上次自动保存于 %1。</translation>
</message>
<message>
<location filename="../../lognet_gui/base/message_boxes.py" />
<source>&amp;Recover</source>
<translation>恢复(&amp;R)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/message_boxes.py" />
<source>&amp;Later</source>
<translation>以后再说(&amp;L)</translation>
</message>
<message>
<location filename="../../lognet_gui/base/message_boxes.py" />
<source>&amp;Discard</source>
<translation>放弃(&amp;D)</translation>
</message>
<message>
<location filename="../../lognet_gui/charts/bars.py" />
<source>The first %1 of %2; the table has them all.</source>
<translation>仅显示前 %1 项，共 %2 项；全部见表格。</translation>
</message>
<message>
<location filename="../../lognet_gui/charts/fronts.py" />
<source>%1 (%2 unserved)</source>
<translation>%1（%2 未服务）</translation>
</message>
<message>
<location filename="../../lognet_gui/controllers/autosave.py" />
<source>The work is recovered. Save it to keep it.</source>
<translation>工作已恢复。请保存以免丢失。</translation>
</message>
<message>
<location filename="../../lognet_gui/controllers/autosave.py" />
<source>Autosave cannot write to %1. Save your work.</source>
<translation>自动保存无法写入 %1。请手动保存。</translation>
</message>
<message>
<location filename="../../lognet_gui/controllers/autosave.py" />
<source>Autosave failed. %1</source>
<translation>自动保存失败。%1</translation>
</message>
<message>
<location filename="../../lognet_gui/controllers/files.py" />
<source>Nothing has been opened yet</source>
<translation>尚未打开过任何文件</translation>
</message>
<message>
<location filename="../../lognet_gui/controllers/files.py" />
<source>Nothing was opened.</source>
<translation>未打开任何内容。</translation>
</message>
<message>
<location filename="../../lognet_gui/controllers/files.py" />
<source>Opening…</source>
<translation>正在打开…</translation>
</message>
<message>
<location filename="../../lognet_gui/controllers/files.py" />
<source>Saved to %1</source>
<translation>已保存到 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/controllers/files.py" />
<source>Saving…</source>
<translation>正在保存…</translation>
</message>
<message>
<location filename="../../lognet_gui/controllers/files.py" />
<source>Nothing was saved.</source>
<translation>未保存任何内容。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/about.py" />
<source>Plan logistics networks that must survive a bad day.</source>
<translation>规划经得起意外的物流网络。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/about.py" />
<source>Land, rivers and lakes: Natural Earth (public domain).</source>
<translation>陆地、河流和湖泊：Natural Earth（公有领域）。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/about.py" />
<source>Towns: GeoNames (CC BY 4.0).</source>
<translation>城镇：GeoNames（CC BY 4.0）。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/about.py" />
<source>Each sample names its own sources in the Study panel.</source>
<translation>各示例的数据来源见“研究”面板。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/about.py" />
<source>LogNet %1</source>
<translation>LogNet %1</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/about.py" />
<source>About LogNet</source>
<translation>关于 LogNet</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/choices.py" />
<source>Longitude and latitude (WGS 84, GPS)</source>
<translation>经纬度（WGS 84、GPS）</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/choices.py" />
<source>Amap, Tencent Maps (GCJ-02)</source>
<translation>高德、腾讯地图（GCJ-02）</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/choices.py" />
<source>Baidu Maps (BD-09)</source>
<translation>百度地图（BD-09）</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/choices.py" />
<source>Web Mercator, in metres (EPSG:3857)</source>
<translation>Web 墨卡托，以米计（EPSG:3857）</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/choices.py" />
<source>A plane, in km</source>
<translation>平面，以 km 计</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/choices.py" />
<source>Coordinate system</source>
<translation>坐标系</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/choices.py" />
<source>Choose one, or type an EPSG code such as EPSG:32650.</source>
<translation>请选择，或输入 EPSG 代码，如 EPSG:32650。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/choices.py" />
<source>Choose, or type an EPSG code</source>
<translation>选择或输入 EPSG 代码</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/description.py" />
<source>Describe the study</source>
<translation>描述研究</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/description.py" />
<source>These are shown in the Study panel.</source>
<translation>这些内容显示在“研究”面板中。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/description.py" />
<source>&amp;Name</source>
<translation>名称(&amp;N)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/description.py" />
<source>&amp;About</source>
<translation>简介(&amp;A)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/description.py" />
<source>&amp;Sources</source>
<translation>来源(&amp;S)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/description.py" />
<source>A study needs a name.</source>
<translation>研究必须有名称。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/manual.py" />
<source>LogNet Help</source>
<translation>LogNet 帮助</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/manual.py" />
<source>Search the manual</source>
<translation>搜索手册（英文）</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/manual.py" />
<source>Contents</source>
<translation>目录</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/manual.py" />
<source>Page</source>
<translation>页面</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>You add the sites on the map, or paste them into a table. The parameters start at example values, so check each of them.</source>
<translation>可在地图上添加站点，或将其粘贴到表格中。参数的初始值仅为示例，请逐一核对。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>New study</source>
<translation>新建研究</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>The Earth, in longitude and latitude</source>
<translation>地球，使用经纬度</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>A plain grid, in kilometres</source>
<translation>平面网格，以千米计</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>A town, such as Chengdu; or leave it empty</source>
<translation>城镇名，如 Chengdu；也可留空</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>&amp;Model</source>
<translation>模型(&amp;M)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>Ma&amp;p</source>
<translation>地图(&amp;P)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>&amp;Start near</source>
<translation>起始位置(&amp;S)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>Create</source>
<translation>创建</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>The base map has no town of that name; try a larger one nearby.</source>
<translation>底图中没有这个城镇；请试试附近较大的城镇。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/new_study.py" />
<source>Each site is a %1. Plans are judged on %2.</source>
<translation>站点类型为%1。方案按%2评价。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/site_values.py" />
<source>These replace the figures of %1 in the scenario alone.</source>
<translation>这些数值仅在本情景中替换 %1 的数据。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/site_values.py" />
<source>Change a site in the scenario</source>
<translation>在情景中修改站点</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/site_values.py" />
<source>This site has no figures to change.</source>
<translation>此站点没有可修改的数据。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/tiles.py" />
<source>Tiles come over the network, so their server learns which area you look at. Keep to its terms of use. Tiles that you have seen are kept, and work offline.</source>
<translation>瓦片通过网络获取，因此服务器会知道您查看的区域。请遵守其使用条款。看过的瓦片会保留，可离线使用。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/tiles.py" />
<source>Map tiles</source>
<translation>地图瓦片</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/tiles.py" />
<source>&amp;Show tiles under the map</source>
<translation>在地图下方显示瓦片(&amp;S)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/tiles.py" />
<source>&amp;Address</source>
<translation>地址(&amp;A)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/tiles.py" />
<source>A&amp;ttribution</source>
<translation>版权署名(&amp;T)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/zones.py" />
<source>Each polygon of %1 damages the facilities in it and the roads that touch it. A column of severities holds shares from 0 to 1.</source>
<translation>%1 中的每个多边形会损毁其中的设施及与之相交的道路。损毁程度列应为 0 到 1 的比例。</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/zones.py" />
<source>Zones from a layer</source>
<translation>从图层导入区域</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/zones.py" />
<source>The same for all</source>
<translation>全部相同</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/zones.py" />
<source>The column '%1'</source>
<translation>“%1”列</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/zones.py" />
<source>&amp;Take severities from</source>
<translation>损毁程度取自(&amp;T)</translation>
</message>
<message>
<location filename="../../lognet_gui/dialogs/zones.py" />
<source>&amp;Severity</source>
<translation>损毁程度(&amp;S)</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Load</source>
<translation>载货量</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Length</source>
<translation>长度</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Lost</source>
<translation>失效</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Closed</source>
<translation>关闭</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Cut off</source>
<translation>无法到达</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Open</source>
<translation>开放</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Role</source>
<translation>类型</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>State</source>
<translation>状态</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>no limit</source>
<translation>不限</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>of which %1</source>
<translation>其中 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Route %1: %2</source>
<translation>路径 %1：%2</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>From</source>
<translation>起点</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Stops</source>
<translation>停靠点</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>%1 km</source>
<translation>%1 km</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Direction</source>
<translation>方向</translation>
</message>
<message>
<location filename="../../lognet_gui/document/descriptions.py" />
<source>Name</source>
<translation>名称</translation>
</message>
<message>
<location filename="../../lognet_gui/document/document.py" />
<source>Change %1</source>
<translation>修改%1</translation>
</message>
<message>
<location filename="../../lognet_gui/document/document.py" />
<source>Go back to the inputs of %1</source>
<translation>恢复 %1 的输入</translation>
</message>
<message>
<location filename="../../lognet_gui/document/document.py" />
<source>Rename run</source>
<translation>重命名运行</translation>
</message>
<message>
<location filename="../../lognet_gui/document/document.py" />
<source>Star run</source>
<translation>加星标</translation>
</message>
<message>
<location filename="../../lognet_gui/document/document.py" />
<source>Unstar run</source>
<translation>取消星标</translation>
</message>
<message>
<location filename="../../lognet_gui/document/document.py" />
<source>Delete run</source>
<translation>删除运行</translation>
</message>
<message>
<location filename="../../lognet_gui/document/run.py" />
<source>What if</source>
<translation>假设分析</translation>
</message>
<message>
<location filename="../../lognet_gui/document/run.py" />
<source>Run %1</source>
<translation>运行 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/document/run.py" />
<source>The run on show</source>
<translation>当前运行</translation>
</message>
<message>
<location filename="../../lognet_gui/document/run.py" />
<source>%1, plan %2 (%3)</source>
<translation>%1，方案 %2（%3）</translation>
</message>
<message>
<location filename="../../lognet_gui/document/run.py" />
<source>%1, plan %2</source>
<translation>%1，方案 %2</translation>
</message>
<message>
<location filename="../../lognet_gui/document/run.py" />
<source>The inputs of the run '%1' are damaged; remove that run.</source>
<translation>运行“%1”的输入已损坏；请移除该运行。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/extension.py" />
<source>&amp;Stress the plan…</source>
<translation>方案压力测试(&amp;S)…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/extension.py" />
<source>Plans &amp;against scenarios…</source>
<translation>方案与情景对照(&amp;A)…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/extension.py" />
<source>S&amp;weep parameters…</source>
<translation>参数扫描(&amp;W)…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/extension.py" />
<source>&amp;Compare two plans…</source>
<translation>比较两个方案(&amp;C)…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/extension.py" />
<source>C&amp;hoose a plan…</source>
<translation>挑选方案(&amp;H)…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/extension.py" />
<source>&amp;Analyse</source>
<translation>分析(&amp;A)</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/map_pane.py" />
<source>Map</source>
<translation>地图</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>At least</source>
<translation>至少</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>At most</source>
<translation>至多</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Choose</source>
<translation>挑选</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Rule plans out with limits, and let your weights rank the rest.</source>
<translation>用限值排除方案，再按权重为其余方案排序。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Weight</source>
<translation>权重</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>How much it counts among the plans that are left.</source>
<translation>在剩余方案中，该项所占的分量。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Another figure</source>
<translation>其他指标</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Any other figure to set limits on.</source>
<translation>要设置限值的其他指标。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Plans beyond this are ruled out. Empty is no limit.</source>
<translation>超出此值的方案将被排除。留空表示不限。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Weights: %1</source>
<translation>权重：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Choosing among the plans of “%1”.</source>
<translation>正在从“%1”的方案中挑选。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Ruled out</source>
<translation>已排除</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Within the limits</source>
<translation>在限值内</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Suggested</source>
<translation>推荐</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Plan %1</source>
<translation>方案 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Trade-offs</source>
<translation>权衡</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>Show plan %1 in the main window</source>
<translation>在主窗口中显示方案 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>The limit on “%1” is no number; correct it, or clear it.</source>
<translation>“%1”的限值不是数字；请更正或清除。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/choose.py" />
<source>%1 to %2</source>
<translation>%1 至 %2</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Opened in B</source>
<translation>B 中开放</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Closed in B</source>
<translation>B 中关闭</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Other supplier</source>
<translation>供货方不同</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Compare</source>
<translation>比较</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Set any two plans side by side, and see what differs.</source>
<translation>并排比较任意两个方案，查看差异。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Plan A</source>
<translation>方案 A</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Plan B</source>
<translation>方案 B</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Run</source>
<translation>运行</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Any run that is kept.</source>
<translation>任一已保留的运行。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Plan</source>
<translation>方案</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>One of that run's plans.</source>
<translation>该次运行的一个方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Swap A and B</source>
<translation>交换 A 和 B</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>The maps move together: drag to pan, scroll to zoom, and double-click to see all.</source>
<translation>两幅地图联动：拖动平移，滚动缩放，双击显示全图。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>A is %1, and B is %2.</source>
<translation>A 为 %1，B 为 %2。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/compare.py" />
<source>Click a dot to make it plan B.</source>
<translation>单击一个点可将其设为方案 B。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/page.py" />
<source>Solve the study</source>
<translation>求解研究</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/page.py" />
<source>Solving…</source>
<translation>正在求解…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/page.py" />
<source>The study has changed since this was worked out.</source>
<translation>得出此结果后，研究已有更改。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Plans against scenarios</source>
<translation>方案与情景对照</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Replay several plans under every scenario, and find the one that is never far behind the best. Star the runs whose plans should take part.</source>
<translation>在每个情景下重演多个方案，找出始终与最优相差不远的那个。请为要参与的运行加星标。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Plans</source>
<translation>方案</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Tick those that take part.</source>
<translation>勾选要参与的方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Replay the plans</source>
<translation>重演方案</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Show</source>
<translation>显示</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>The figure in each cell.</source>
<translation>每个单元格中的指标。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Regret is how far a plan falls behind the best one in a scenario. Shortage counts first, because a plan that delivers little is cheap.</source>
<translation>后悔值是方案在某情景下落后于最优方案的程度。先比较缺货量，因为送得少的方案自然便宜。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>These stand for the starred runs, beside the plan on show.</source>
<translation>这些方案代表加星标的运行，另有当前方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>No run is starred, so these are from the run on show.</source>
<translation>没有加星标的运行，因此这些方案取自当前运行。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>There are none yet.</source>
<translation>暂无方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Plan %1: %2</source>
<translation>方案 %1：%2</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>No plan is ticked; tick those that should take part.</source>
<translation>未勾选任何方案；请勾选要参与的方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>The study has no scenarios; add some in the Scenarios tab.</source>
<translation>此研究没有情景；请在“情景”选项卡中添加。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Each plan keeps its facilities in every scenario.</source>
<translation>每个方案在所有情景中保持其设施不变。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Some plans were made for other data. All are replayed on today's data.</source>
<translation>有些方案是按其他数据制定的。所有方案都按当前数据重演。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Click a cell to see that day.</source>
<translation>单击单元格可查看该情景。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Regret: %1</source>
<translation>后悔值：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>%1 short</source>
<translation>缺货 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>All short</source>
<translation>全部缺货</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Regret of %1</source>
<translation>后悔值 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>Regret</source>
<translation>后悔值</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>%1, shaded by regret. ★ marks the plan of least regret.</source>
<translation>%1，按后悔值着色。★ 标出后悔值最小的方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/regret.py" />
<source>No regret</source>
<translation>后悔值为零</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Stress test</source>
<translation>压力测试</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Hold a plan's facilities fixed, and replay it under each scenario, the loss of each facility and road, and random damage.</source>
<translation>固定方案的设施，在各情景、各设施和道路失效以及随机损毁下重演该方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Plan on show</source>
<translation>当前方案</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Random damage</source>
<translation>随机损毁</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Days</source>
<translation>天数</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>How many random days to draw.</source>
<translation>随机抽取多少天。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Facility is hit</source>
<translation>设施受损</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>The chance for each facility on each day.</source>
<translation>每个设施每天受损的概率。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Road is cut</source>
<translation>道路中断</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>The chance for each road or lane on each day.</source>
<translation>每条道路或线路每天中断的概率。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Capacity lost</source>
<translation>容量损失</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>What a facility loses when it is hit.</source>
<translation>设施受损时损失的容量。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Stress the plan</source>
<translation>开始压力测试</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Judge harm by</source>
<translation>损害指标</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>What the charts and the map show.</source>
<translation>图表和地图显示的指标。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>What is planned again</source>
<translation>重新规划的内容</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>There is none yet.</source>
<translation>暂无方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>%1, replayed %2 times.</source>
<translation>%1，已重演 %2 次。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Click a bar, a row or a mark on the map to see that day.</source>
<translation>单击条形、表格行或地图上的标记，可查看当天情况。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Single losses</source>
<translation>单点失效</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress.py" />
<source>Scenarios</source>
<translation>情景</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>Adds shortage</source>
<translation>增加缺货</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>Worsens %1</source>
<translation>使%1变差</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>No worse</source>
<translation>未变差</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>There are none.</source>
<translation>没有。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>%1, against the day planned for</source>
<translation>%1，相对于规划时的情形</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>Random days</source>
<translation>随机日</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>No random days were drawn.</source>
<translation>未抽取随机日。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>Share of the days (%)</source>
<translation>天数占比 (%)</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>What hurts most</source>
<translation>损害最大的事件</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>Cut off: %1</source>
<translation>无法到达：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/stress_views.py" />
<source>%1 gets nothing.</source>
<translation>%1 得不到任何物资。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Values with commas between, or a range as FIRST:LAST:STEP.</source>
<translation>用逗号分隔的数值，或“起始:终止:步长”形式的范围。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Sweep</source>
<translation>参数扫描</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Solve the study for several values of one or two parameters, and see what each step costs.</source>
<translation>对一两个参数的多个取值分别求解，看看每一步的代价。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>0, 30, 60 or 0:60:10</source>
<translation>0, 30, 60 或 0:60:10</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Vary</source>
<translation>扫描参数</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>And also</source>
<translation>第二参数</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>The parameter to vary.</source>
<translation>要改变的参数。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Values</source>
<translation>取值</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Time at each point</source>
<translation>每点用时</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>How long to search at each point.</source>
<translation>每个点的搜索时长。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Show the best on</source>
<translation>显示最优的</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Which plan stands for a point.</source>
<translation>用哪个方案代表一个点。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Save the sweep…</source>
<translation>保存扫描结果…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Neighbouring points share their plans, so a looser limit never shows a worse result. A sweep that was stopped goes on from its finished points.</source>
<translation>相邻的点共享方案，因此放宽限制不会得到更差的结果。中止的扫描会从已完成的点继续。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Nothing else</source>
<translation>无</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Points solved: %1 of %2. Their plans are not shared yet.</source>
<translation>已求解 %1/%2 个点。方案尚未共享。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Points solved: %1.</source>
<translation>已求解 %1 个点。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>They are for the scenario “%1”.</source>
<translation>它们针对情景“%1”。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Click one to open its plan in the main window.</source>
<translation>单击一个点可在主窗口中打开其方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>There is no plan at %1.</source>
<translation>%1 处没有方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Sweep file</source>
<translation>扫描文件</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep.py" />
<source>Save the sweep</source>
<translation>保存扫描</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep_views.py" />
<source>%1 of the %2 plan</source>
<translation>%2方案的%1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep_views.py" />
<source>Price %1%</source>
<translation>代价 %1%</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep_views.py" />
<source>Leaves demand unserved</source>
<translation>有需求未获服务</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep_views.py" />
<source>Price</source>
<translation>代价</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep_views.py" />
<source>Heat map</source>
<translation>热力图</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep_views.py" />
<source>%1. Rows: %2</source>
<translation>%1。行：%2</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep_views.py" />
<source>How often the %1 plan of a point opens each facility</source>
<translation>各点的%1方案开放各设施的频率</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep_views.py" />
<source>Facilities</source>
<translation>设施</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/pages/sweep_views.py" />
<source>No plan opens a facility.</source>
<translation>没有方案启用任何设施。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/report_items.py" />
<source>This is about another plan, not the plan of this report.</source>
<translation>这部分针对的是另一个方案，不是本报告的方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/report_items.py" />
<source>This was worked out from other inputs than those of this report.</source>
<translation>这部分所用的输入与本报告不同。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/report_items.py" />
<source>These are the first %1 of %2 rows.</source>
<translation>以上为前 %1 行，共 %2 行。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/result_tabs.py" />
<source>Export this…</source>
<translation>导出此项…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/result_tabs.py" />
<source>Add this to the report</source>
<translation>加入报告</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Excel workbook</source>
<translation>Excel 工作簿</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>CSV table</source>
<translation>CSV 表格</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Analyse %1 – LogNet</source>
<translation>分析 %1 – LogNet</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Stop, and keep what is finished (Esc)</source>
<translation>停止，并保留已完成的部分 (Esc)</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Dask scheduler</source>
<translation>Dask 调度器</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>This computer (%1)</source>
<translation>本机（%1）</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>%1 core</source>
<translation>%1 核</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>%1 cores</source>
<translation>%1 核</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>To work on a cluster, enter its Dask scheduler's address: tcp://HOST:8786.</source>
<translation>要使用集群，请输入其 Dask 调度器的地址：tcp://HOST:8786。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>What has been added to the next PDF report</source>
<translation>已加入下一份 PDF 报告的内容</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Run on</source>
<translation>运行于</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Export</source>
<translation>导出</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Exported to %1</source>
<translation>已导出到 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>“%1” will be in the next PDF report.</source>
<translation>“%1”将写入下一份 PDF 报告。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Stopped.</source>
<translation>已停止。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Starting…</source>
<translation>正在启动…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Working… %1 of %2 done.</source>
<translation>正在计算… 已完成 %1/%2。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Finishing…</source>
<translation>即将完成…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>Remove “%1”</source>
<translation>移除“%1”</translation>
</message>
<message>
<location filename="../../lognet_gui/features/analysis/window.py" />
<source>In the report: %1</source>
<translation>已加入报告：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/extension.py" />
<source>&amp;Classroom</source>
<translation>课堂(&amp;C)</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/extension.py" />
<source>Lessons</source>
<translation>课程</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/extension.py" />
<source>&amp;Race the solvers…</source>
<translation>求解器竞赛(&amp;R)…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/extension.py" />
<source>&amp;Presentation mode</source>
<translation>演示模式(&amp;P)</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/lesson_panel.py" />
<source>Lesson</source>
<translation>课程</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/lesson_panel.py" />
<source>Start again</source>
<translation>重新开始</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/lesson_panel.py" />
<source>Leave the lesson</source>
<translation>退出课程</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/lesson_panel.py" />
<source>Study</source>
<translation>研究</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/lesson_panel.py" />
<source>Step %1 of %2</source>
<translation>第 %1 步，共 %2 步</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/lesson_panel.py" />
<source>Finish</source>
<translation>完成</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/lesson_panel.py" />
<source>Next</source>
<translation>下一步</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/lesson_panel.py" />
<source>Retry</source>
<translation>重试</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/presentation.py" />
<source>Tables</source>
<translation>表格</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Press Start. The ticked solvers run in turn, and each plan found is a dot here.</source>
<translation>按“开始”。勾选的求解器将依次运行，找到的每个方案在此显示为一个点。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Click a dot or a row to see it in the main window.</source>
<translation>单击一个点或一行，可在主窗口中查看。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>More hypervolume is better, and less spacing is more even. Coverage is the share of the other solvers' plans that its own beat or equal.</source>
<translation>超体积越大越好，间距越小分布越均匀。覆盖率是其他求解器的方案中被它支配或追平的比例。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Time for each</source>
<translation>各自用时</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Race the solvers</source>
<translation>求解器竞赛</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Start</source>
<translation>开始</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Running: %1</source>
<translation>正在运行：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>No plan was found.</source>
<translation>未找到方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Solver</source>
<translation>求解器</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Hypervolume</source>
<translation>超体积</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Spacing</source>
<translation>间距</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Coverage</source>
<translation>覆盖率</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/race_window.py" />
<source>Time</source>
<translation>时间</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/replay.py" />
<source>Replay</source>
<translation>回放</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/replay.py" />
<source>Moment of the search</source>
<translation>搜索时刻</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/replay.py" />
<source>Show the front and the map as they were at that moment.</source>
<translation>显示该时刻的前沿和地图。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/replay.py" />
<source>Convergence</source>
<translation>收敛</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/replay.py" />
<source>%1, by iteration</source>
<translation>%1随迭代的变化</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/replay.py" />
<source>Pause</source>
<translation>暂停</translation>
</message>
<message>
<location filename="../../lognet_gui/features/classroom/replay.py" />
<source>Iteration %1, after %2 s</source>
<translation>第 %1 次迭代，用时 %2 秒</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/dialog.py" />
<source>Export plans</source>
<translation>导出方案</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/dialog.py" />
<source>The plan on the map (plan %1)</source>
<translation>地图上的方案（方案 %1）</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/dialog.py" />
<source>All %1 plans, each under its number</source>
<translation>全部 %1 个方案，各带编号</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/dialog.py" />
<source>Cancel</source>
<translation>取消</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/dialog.py" />
<source>Export…</source>
<translation>导出…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/dialog.py" />
<source>As the study</source>
<translation>与研究相同</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/dialog.py" />
<source>Format</source>
<translation>格式</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/dialog.py" />
<source>Coordinates will be: %1.</source>
<translation>坐标将采用：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/dialog.py" />
<source>This format cannot state the study's %1.</source>
<translation>此格式无法表示研究的 %1。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>Write a re&amp;port…</source>
<translation>生成报告(&amp;P)…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>Save the &amp;map…</source>
<translation>保存地图(&amp;M)…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>Cop&amp;y the map</source>
<translation>复制地图(&amp;Y)</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>%1 plans</source>
<translation>%1 个方案</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>%1 plan %2</source>
<translation>%1 方案 %2</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>%1 report</source>
<translation>%1 报告</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>Write a report</source>
<translation>生成报告</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>%1 map</source>
<translation>%1 地图</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>Save the map</source>
<translation>保存地图</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>The map is on the clipboard.</source>
<translation>地图已复制到剪贴板。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>Saved %1 in %2</source>
<translation>已将 %1 保存到 %2</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>The files are saved, with these changes.</source>
<translation>文件已保存，但有以下改动。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/export/extension.py" />
<source>Writing %1…</source>
<translation>正在写入 %1…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/data_page.py" />
<source>Or drop them here.</source>
<translation>或将文件拖放到此处。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/data_page.py" />
<source>Your sites may be in a spreadsheet or a GIS layer, in one file or in several. Without roads or a table of distances, distances are straight lines.</source>
<translation>站点可以来自电子表格或 GIS 图层，一个或多个文件均可。没有道路或距离表时，距离按直线计算。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/data_page.py" />
<source>Choose files…</source>
<translation>选择文件…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/data_page.py" />
<source>Add files…</source>
<translation>添加文件…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/data_page.py" />
<source>Remove</source>
<translation>移除</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/data_page.py" />
<source>Tables and layers (%1);;All files (*)</source>
<translation>表格和图层 (%1);;所有文件 (*)</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/data_page.py" />
<source>Add files</source>
<translation>添加文件</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>What do you want to plan?</source>
<translation>您要规划什么？</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>Your files</source>
<translation>您的文件</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>Vehicles, costs and limits</source>
<translation>车辆、成本和约束</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>New from my data</source>
<translation>用我的数据新建</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>Back</source>
<translation>返回</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>Next reads %1.</source>
<translation>下一步将读取 %1。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>Reading…</source>
<translation>正在读取…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>Create the study</source>
<translation>创建研究</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>%1 template</source>
<translation>%1模板</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>Save a template</source>
<translation>保存模板</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/dialog.py" />
<source>Saved %1. Fill it in, then add it on the next page.</source>
<translation>已保存 %1。填写后在下一页添加它。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/extension.py" />
<source>New from my &amp;data…</source>
<translation>用我的数据新建(&amp;D)…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/extension.py" />
<source>Make a study of your own spreadsheets and GIS files</source>
<translation>用您自己的电子表格和 GIS 文件建立研究</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/file_list.py" />
<source>Files</source>
<translation>文件</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/file_list.py" />
<source>Parameters</source>
<translation>参数</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/findings_list.py" />
<source>Problems</source>
<translation>问题</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/findings_list.py" />
<source>And %1 more.</source>
<translation>另有 %1 项。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/model_page.py" />
<source>Kinds of study</source>
<translation>研究类型</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/model_page.py" />
<source>Save a template workbook…</source>
<translation>保存模板工作簿…</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/model_page.py" />
<source>No table yet? The template has this kind's columns, with an example to replace.</source>
<translation>还没有表格？模板包含此类研究所需的列，并附有可替换的示例。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/model_page.py" />
<source>Goods go %1. Plans are judged by %2.</source>
<translation>货物流向：%1。方案按%2评价。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/model_page.py" />
<source>For example: %1.</source>
<translation>例如：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>These sites are far from any town, and would not be if longitude and latitude were swapped. Check the map.</source>
<translation>这些站点远离任何城镇，而经纬度互换后则不然。请核对地图。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>%1 site</source>
<translation>%1 个站点</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>%1 sites</source>
<translation>%1 个站点</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>%1 road</source>
<translation>%1 条道路</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>%1 roads</source>
<translation>%1 条道路</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>Read %1. Check on the map that they lie where they should.</source>
<translation>已读取 %1。请在地图上核对其位置。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>A study needs sites; add a file of them.</source>
<translation>研究需要站点；请添加站点文件。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>Choose what the role '%1' means.</source>
<translation>请选择类型“%1”的含义。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>Choose a column, or enter one value, for: %1.</source>
<translation>请为以下各项选择一列或输入统一值：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/review.py" />
<source>%1: %2 is listed twice at one place. If that is a slip, delete it later in the Sites table.</source>
<translation>%1：%2 在同一位置出现了两次。如属误录，请稍后在“站点”表中删除。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/settings_page.py" />
<source>Fill in the fields that are outlined in red.</source>
<translation>请填写红框标出的字段。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/settings_page.py" />
<source>Name of the study</source>
<translation>研究名称</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/settings_page.py" />
<source>What they mean</source>
<translation>参数含义</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/settings_page.py" />
<source>Before it can be solved</source>
<translation>求解前需处理</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/settings_page.py" />
<source>All of this can also be changed later.</source>
<translation>以上内容以后都可以修改。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/settings_page.py" />
<source>The study is ready to solve.</source>
<translation>研究已就绪，可以求解。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/sketch_map.py" />
<source>Map of the sites</source>
<translation>站点地图</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/sketch_map.py" />
<source>Your sites will show here.</source>
<translation>您的站点将显示在这里。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Sites</source>
<translation>站点</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Roads</source>
<translation>道路</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Distances</source>
<translation>距离</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Allowed links</source>
<translation>允许的连接</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Values by period</source>
<translation>分期数据</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Population</source>
<translation>人口/种群</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Not used</source>
<translation>不使用</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Big5</source>
<translation>Big5</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Windows-1252</source>
<translation>Windows-1252</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Windows-1250</source>
<translation>Windows-1250</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Windows-1251</source>
<translation>Windows-1251</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Shift_JIS</source>
<translation>Shift_JIS</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>As the file shows</source>
<translation>按文件所示</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Use as</source>
<translation>用作</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Columns</source>
<translation>列</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>(the same for all)</source>
<translation>（全部相同）</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>(number the rows)</source>
<translation>（按行编号）</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Put before every id, to keep two files' ids apart.</source>
<translation>加在每个编号之前，以区分两个文件的编号。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>for all (%1)</source>
<translation>统一值 (%1)</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>for all</source>
<translation>统一值</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>One value for every row that this column applies to.</source>
<translation>此列适用的所有行都取这个值。</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>in %1</source>
<translation>以 %1 计</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>What the roles mean</source>
<translation>各类型的含义</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Coordinates</source>
<translation>坐标</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>As the file says (%1)</source>
<translation>按文件声明（%1）</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Swap longitude and latitude</source>
<translation>互换经纬度</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Leave out rows that have no position</source>
<translation>略去没有位置的行</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Text and numbers</source>
<translation>文本和数字</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>%1 (guessed)</source>
<translation>%1（推测）</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Encoding</source>
<translation>编码</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Numbers</source>
<translation>数字</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Longitude or x</source>
<translation>经度或 x</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/source_form.py" />
<source>Demand site</source>
<translation>需求点</translation>
</message>
<message>
<location filename="../../lognet_gui/features/import_wizard/table_preview.py" />
<source>The table as it is read</source>
<translation>读取到的表格</translation>
</message>
<message>
<location filename="../../lognet_gui/features/language/extension.py" />
<source>&amp;Language</source>
<translation>语言 / Language(&amp;L)</translation>
</message>
<message>
<location filename="../../lognet_gui/features/language/extension.py" />
<source>Let the work in progress end, or stop it, to change the language.</source>
<translation>请等当前任务结束或将其停止后再切换语言。</translation>
</message>
<message>
<location filename="../../lognet_gui/map/base.py" />
<source>Base map</source>
<translation>底图</translation>
</message>
<message>
<location filename="../../lognet_gui/map/damage.py" />
<source>Damage zone</source>
<translation>损毁区域</translation>
</message>
<message>
<location filename="../../lognet_gui/map/damage.py" />
<source>Lane cut</source>
<translation>线路中断</translation>
</message>
<message>
<location filename="../../lognet_gui/map/flows.py" />
<source>Flows</source>
<translation>流量</translation>
</message>
<message>
<location filename="../../lognet_gui/map/flows.py" />
<source>Idle links</source>
<translation>闲置连接</translation>
</message>
<message>
<location filename="../../lognet_gui/map/flows.py" />
<source>Standby or idle link</source>
<translation>备用或闲置连接</translation>
</message>
<message>
<location filename="../../lognet_gui/map/flows.py" />
<source>Link cut</source>
<translation>连接中断</translation>
</message>
<message>
<location filename="../../lognet_gui/map/flows.py" />
<source>Flow between facilities</source>
<translation>设施间的流量</translation>
</message>
<message>
<location filename="../../lognet_gui/map/flows.py" />
<source>Delivery, wide as its load</source>
<translation>配送，线宽表示运量</translation>
</message>
<message>
<location filename="../../lognet_gui/map/flows.py" />
<source>Carries more than normal</source>
<translation>运量高于平时</translation>
</message>
<message>
<location filename="../../lognet_gui/map/flows.py" />
<source>Carries</source>
<translation>运量</translation>
</message>
<message>
<location filename="../../lognet_gui/map/flows.py" />
<source>Normally</source>
<translation>平时</translation>
</message>
<message>
<location filename="../../lognet_gui/map/landmarks.py" />
<source>Landmarks</source>
<translation>地标</translation>
</message>
<message>
<location filename="../../lognet_gui/map/roads.py" />
<source>Worst case</source>
<translation>最坏情况</translation>
</message>
<message>
<location filename="../../lognet_gui/map/roads.py" />
<source>%1 under %2</source>
<translation>%1低于 %2</translation>
</message>
<message>
<location filename="../../lognet_gui/map/roads.py" />
<source>%1 from %2</source>
<translation>%1 %2 起</translation>
</message>
<message>
<location filename="../../lognet_gui/map/roads.py" />
<source>Road</source>
<translation>道路</translation>
</message>
<message>
<location filename="../../lognet_gui/map/roads.py" />
<source>Road %1</source>
<translation>道路 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/map/roads.py" />
<source>Road slowed</source>
<translation>道路减速</translation>
</message>
<message>
<location filename="../../lognet_gui/map/roads.py" />
<source>Road closed</source>
<translation>道路封闭</translation>
</message>
<message>
<location filename="../../lognet_gui/map/roads.py" />
<source>In the worst case</source>
<translation>最坏情况下</translation>
</message>
<message>
<location filename="../../lognet_gui/map/routes.py" />
<source>%1, wide as its load</source>
<translation>%1，线宽表示载货量</translation>
</message>
<message>
<location filename="../../lognet_gui/map/routes.py" />
<source>Empty</source>
<translation>空载</translation>
</message>
<message>
<location filename="../../lognet_gui/map/routes.py" />
<source>%1 routes</source>
<translation>%1路径</translation>
</message>
<message>
<location filename="../../lognet_gui/map/scene.py" />
<source>Legend</source>
<translation>图例</translation>
</message>
<message>
<location filename="../../lognet_gui/map/scene.py" />
<source>Scale bar</source>
<translation>比例尺</translation>
</message>
<message>
<location filename="../../lognet_gui/map/scene.py" />
<source>© OpenStreetMap contributors</source>
<translation>© OpenStreetMap 贡献者</translation>
</message>
<message>
<location filename="../../lognet_gui/map/scene.py" />
<source>Natural Earth, GeoNames</source>
<translation>Natural Earth, GeoNames</translation>
</message>
<message>
<location filename="../../lognet_gui/map/sites.py" />
<source>Names</source>
<translation>名称</translation>
</message>
<message>
<location filename="../../lognet_gui/map/sites.py" />
<source>%1, not used</source>
<translation>%1，未使用</translation>
</message>
<message>
<location filename="../../lognet_gui/map/sites.py" />
<source>%1, share met</source>
<translation>%1，满足率</translation>
</message>
<message>
<location filename="../../lognet_gui/map/sites.py" />
<source>Short</source>
<translation>缺货</translation>
</message>
<message>
<location filename="../../lognet_gui/map/sites.py" />
<source>Closed or lost</source>
<translation>关闭或失效</translation>
</message>
<message>
<location filename="../../lognet_gui/map/sites.py" />
<source>Part lost</source>
<translation>部分损毁</translation>
</message>
<message>
<location filename="../../lognet_gui/map/tile_source.py" />
<source>The address cannot be read; check its host.</source>
<translation>无法解析该地址；请检查主机名。</translation>
</message>
<message>
<location filename="../../lognet_gui/map/tile_source.py" />
<source>The address must begin with https:// or http:// and a host.</source>
<translation>地址必须以 https:// 或 http:// 加主机名开头。</translation>
</message>
<message>
<location filename="../../lognet_gui/map/tiles.py" />
<source>LogNet/%1</source>
<translation>LogNet/%1</translation>
</message>
<message>
<location filename="../../lognet_gui/map/tiles.py" />
<source>it sent no picture</source>
<translation>未返回图片</translation>
</message>
<message>
<location filename="../../lognet_gui/map/tiles.py" />
<source>The tile server failed (%1). Check View › Map tiles.</source>
<translation>瓦片服务器出错（%1）。请检查“视图 › 地图瓦片”。</translation>
</message>
<message>
<location filename="../../lognet_gui/map/view.py" />
<source>Some sites have no place, so the map cannot follow. See Problems.</source>
<translation>部分站点没有位置，地图无法更新。请查看“问题”。</translation>
</message>
<message>
<location filename="../../lognet_gui/map/view.py" />
<source>Drawing the routes…</source>
<translation>正在绘制路径…</translation>
</message>
<message>
<location filename="../../lognet_gui/map/view.py" />
<source>The inputs have changed since this plan was made. Solve again.</source>
<translation>生成此方案后输入已更改。请重新求解。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/front.py" />
<source>Vertical</source>
<translation>纵</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/front.py" />
<source>Horizontal</source>
<translation>横</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/front.py" />
<source>%1 axis</source>
<translation>%1轴</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/front.py" />
<source>Press Solve. Each plan found</source>
<translation>请点击“求解”。找到的每个方案</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/front.py" />
<source>will be a point here.</source>
<translation>都会成为这里的一个点。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/grid_view.py" />
<source>Paste</source>
<translation>粘贴</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/grid_view.py" />
<source>Fill down</source>
<translation>向下填充</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/grid_view.py" />
<source>Clear cells</source>
<translation>清除单元格</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/grid_view.py" />
<source>Delete row</source>
<translation>删除行</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/grid_view.py" />
<source>Delete %1 rows</source>
<translation>删除 %1 行</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/grid_view.py" />
<source>Cut</source>
<translation>剪切</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/grid_view.py" />
<source>Delete the selected rows</source>
<translation>删除所选行</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/input_tables.py" />
<source>Links</source>
<translation>连接</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/input_tables.py" />
<source>Periods</source>
<translation>周期</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/operating_state_bar.py" />
<source>Show the plan on a normal day, or under damage.</source>
<translation>显示方案在平时或损毁时的情况。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/operating_state_bar.py" />
<source>Period</source>
<translation>周期</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/operating_state_bar.py" />
<source>Period %1</source>
<translation>第 %1 期</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/period_chart.py" />
<source>A bar is an open facility, and a cross one that is put out of action.</source>
<translation>色条表示开放的设施，叉号表示被破坏的设施。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/problems.py" />
<source>… and %1 more.</source>
<translation>… 另有 %1 项。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/problems.py" />
<source>Nothing is wrong with this study.</source>
<translation>此研究没有问题。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/runs.py" />
<source>Runs</source>
<translation>运行</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/runs.py" />
<source>As entered</source>
<translation>原始输入</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/runs.py" />
<source>Each Solve is kept here, with its scenario, settings and inputs.</source>
<translation>每次求解都保留在这里，连同其情景、设置和输入。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/runs.py" />
<source>Scenarios still in the queue: %1. Stop empties it.</source>
<translation>队列中还有 %1 个情景。“停止”会清空队列。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/runs.py" />
<source>Scenario</source>
<translation>情景</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/runs.py" />
<source>Searched for</source>
<translation>搜索用时</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/runs.py" />
<source>Random seed</source>
<translation>随机种子</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>A scenario is a bad day. Make one here, or take Damage, Circle or Polygon above the map and start painting.</source>
<translation>情景就是出意外的一天。可在此新建，或选用地图上方的“损毁”“圆形”“多边形”直接绘制。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Demand</source>
<translation>需求</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Every site's demand, against a normal day's.</source>
<translation>各站点的需求相对于平时的比例。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Changes</source>
<translation>更改</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Design against this scenario</source>
<translation>针对此情景进行设计</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Every plan is also priced under this damage (guard).</source>
<translation>每个方案还会按此损毁情形计价 (guard)。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Parameters in this scenario</source>
<translation>此情景中的参数</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>What it changes</source>
<translation>更改的内容</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Change the guard</source>
<translation>修改防范情景</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Zone %1: %2</source>
<translation>区域 %1：%2</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>%1 is lost</source>
<translation>%1 失效</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>%1 loses %2</source>
<translation>%1 损失 %2</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>%1 → %2 is cut</source>
<translation>%1 → %2 中断</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Road %1 is closed</source>
<translation>道路 %1 封闭</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Road %1 is slowed %2</source>
<translation>道路 %1 减速 %2</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>These are the first %1. Delete takes one back.</source>
<translation>仅显示前 %1 项。按 Delete 可撤回一项。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>No facility or road lies in a zone, so the zones damage nothing.</source>
<translation>区域内没有设施或道路，因此不造成任何损毁。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Select a change and press Delete to take it back.</source>
<translation>选中一项更改，按 Delete 即可撤回。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/scenarios.py" />
<source>Nothing is damaged yet. Paint on the map with the tools above it.</source>
<translation>尚无损毁。请用地图上方的工具绘制。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/sheets.py" />
<source>Stands out as</source>
<translation>特点</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/sheets.py" />
<source>Route</source>
<translation>路径</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/sheets.py" />
<source>Vehicle</source>
<translation>车辆</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/sheets.py" />
<source>To</source>
<translation>终点</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/slider.py" />
<source>Drag to score the plans on show afresh.</source>
<translation>拖动以重新评价当前方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/study.py" />
<source>Another seed searches another way.</source>
<translation>换一个种子，搜索过程就会不同。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/study.py" />
<source>Search</source>
<translation>搜索</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/study.py" />
<source>Map layers</source>
<translation>地图图层</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>Out of date: the inputs have changed.</source>
<translation>已过时：输入已更改。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>Plan %1 of %2</source>
<translation>方案 %1/%2</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>No plan was found</source>
<translation>未找到方案</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>No plan exists</source>
<translation>不存在可行方案</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>No plan yet</source>
<translation>尚无方案</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>Open: %1</source>
<translation>开放：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>Scored afresh. Solve searches on from these plans.</source>
<translation>已重新评价。“求解”将从这些方案继续搜索。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>Against the %1</source>
<translation>与%1相比</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>no change</source>
<translation>无变化</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>Plan 1 is proven best on %1.</source>
<translation>已证明方案 1 的%1最优。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>No plan can beat %1 on %2.</source>
<translation>没有方案的%2能优于 %1。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>Changed from plan %1.</source>
<translation>由方案 %1 修改而来。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>%1 It breaks %2:</source>
<translation>%1它违反了 %2：</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>%1 limit</source>
<translation>%1 项约束</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>%1 limits</source>
<translation>%1 项约束</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>%1 It is beaten by %2 of the %3 found.</source>
<translation>%1在找到的 %3中，有 %2 个优于它。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>%1 plan</source>
<translation>%1 个方案</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>%1 It beats %2 of the %3 found.</source>
<translation>%1在找到的 %3中，它优于 %2 个。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/summary.py" />
<source>%1 No plan that was found beats it.</source>
<translation>%1找到的方案中没有优于它的。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/tables.py" />
<source>Routes</source>
<translation>路径</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/tables.py" />
<source>Schedule</source>
<translation>排期</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/tables.py" />
<source>Filter</source>
<translation>筛选</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/tables.py" />
<source>Show only the rows that hold all these words (Ctrl+F).</source>
<translation>只显示包含所有这些词的行 (Ctrl+F)。</translation>
</message>
<message>
<location filename="../../lognet_gui/panels/tables.py" />
<source>Problems (%1)</source>
<translation>问题 (%1)</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Sites: %1</source>
<translation>站点：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Assumptions</source>
<translation>假设条件</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Input</source>
<translation>输入</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Value</source>
<translation>数值</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>%1 in period %2</source>
<translation>%1（第 %2 期）</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Forced open, whatever they cost: %1.</source>
<translation>无论成本多少都强制开放：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Closed, and so not considered: %1.</source>
<translation>已关闭，因此未予考虑：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>In this scenario all demand is multiplied by %1.</source>
<translation>在此情景中，所有需求都乘以 %1。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Values that this scenario replaces: %1.</source>
<translation>此情景替换的数值：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>The plan is designed against these scenarios too: %1.</source>
<translation>方案还针对以下情景作了防范：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Further notices, which the Problems table lists: %1.</source>
<translation>其他提示（见“问题”表）：%1 条。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Distances come from the study's own table, where it gives one.</source>
<translation>研究自带的距离表中给出的距离优先采用。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Distances follow the open roads.</source>
<translation>距离按通行的道路计算。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>Distances are straight lines, so real journeys will be longer.</source>
<translation>距离按直线计算，实际行程会更长。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>The plans were found for other settings, or by a search that had not ended.</source>
<translation>这些方案是在其他设置下找到的，或来自尚未结束的搜索。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>On %1, plan 1 is proven best.</source>
<translation>就%1而言，方案 1 已证明最优。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>On %1, no plan can beat %2.</source>
<translation>就%1而言，没有方案能优于 %2。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>It is not proven that no better plan exists.</source>
<translation>尚未证明不存在更好的方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/assumptions.py" />
<source>The solver “%1” searched for %2 s with seed %3.</source>
<translation>求解器“%1”搜索了 %2 秒，随机种子为 %3。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>The plan opens %1.</source>
<translation>该方案开放 %1。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>This plan breaks limits of the study as it now stands.</source>
<translation>此方案违反了研究当前的约束。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>The map shows period %1.</source>
<translation>地图显示第 %1 期。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>The plan in figures</source>
<translation>方案指标</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>Compared with: %1</source>
<translation>比较对象：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>Facilities in use</source>
<translation>使用中的设施</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>This plan</source>
<translation>本方案</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>Opens</source>
<translation>开放</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>Each dot is one of %1 plans. The ring marks this one.</source>
<translation>每个点是 %1 个方案之一。圆圈标出本方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>The alternatives</source>
<translation>备选方案</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>The worst case</source>
<translation>最坏情况</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>The sites that get least</source>
<translation>所得最少的站点</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>Capacity lost in this scenario: %1.</source>
<translation>本情景中损失的容量：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>Roads damaged in this scenario: %1.</source>
<translation>本情景中损毁的道路：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>Lanes cut in this scenario: %1.</source>
<translation>此情景中被切断的线路：%1。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>Situation</source>
<translation>状况</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>Site</source>
<translation>站点</translation>
</message>
<message>
<location filename="../../lognet_gui/report/findings.py" />
<source>%1, period %2</source>
<translation>%1，第 %2 期</translation>
</message>
<message>
<location filename="../../lognet_gui/report/pictures.py" />
<source>PNG image</source>
<translation>PNG 图像</translation>
</message>
<message>
<location filename="../../lognet_gui/report/pictures.py" />
<source>SVG drawing</source>
<translation>SVG 图形</translation>
</message>
<message>
<location filename="../../lognet_gui/report/pictures.py" />
<source>PDF page</source>
<translation>PDF 页面</translation>
</message>
<message>
<location filename="../../lognet_gui/report/sheets.py" />
<source>Route sheets</source>
<translation>路径单</translation>
</message>
<message>
<location filename="../../lognet_gui/report/sheets.py" />
<source>Leaves %1 with %2, and is back after %3.</source>
<translation>从 %1 出发，载货 %2，行驶 %3 后返回。</translation>
</message>
<message>
<location filename="../../lognet_gui/report/sheets.py" />
<source>Stop no.</source>
<translation>站序</translation>
</message>
<message>
<location filename="../../lognet_gui/report/sheets.py" />
<source>Unload (%1)</source>
<translation>卸货 (%1)</translation>
</message>
<message>
<location filename="../../lognet_gui/report/sheets.py" />
<source>By way of</source>
<translation>途经</translation>
</message>
<message>
<location filename="../../lognet_gui/report/sheets.py" />
<source>Shipments (%1)</source>
<translation>运输（%1）</translation>
</message>
<message>
<location filename="../../lognet_gui/report/writing.py" />
<source>%1 · %2 · LogNet %3</source>
<translation>%1 · %2 · LogNet %3</translation>
</message>
<message>
<location filename="../../lognet_gui/report/writing.py" />
<source>Scenario: %1</source>
<translation>情景：%1</translation>
</message>
<message>
<location filename="../../lognet_gui/tables/grid_contents.py" />
<source>Length counted</source>
<translation>计入的长度</translation>
</message>
<message>
<location filename="../../lognet_gui/tables/grid_model.py" />
<source>Add…</source>
<translation>添加…</translation>
</message>
<message>
<location filename="../../lognet_gui/tables/grid_model.py" />
<source>A site of this role does not use this column.</source>
<translation>此类型的站点不使用该列。</translation>
</message>
<message>
<location filename="../../lognet_gui/tables/grid_model.py" />
<source>This is worked out, and not entered.</source>
<translation>此值由计算得出，无需输入。</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/damage_tools.py" />
<source>Damage a circle</source>
<translation>损毁圆形区域</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/damage_tools.py" />
<source>Damage a polygon</source>
<translation>损毁多边形区域</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Cut this lane in the scenario</source>
<translation>在情景中切断此线路</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Change its figures in the scenario…</source>
<translation>在情景中修改其数据…</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Delete this site</source>
<translation>删除此站点</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Delete this road</source>
<translation>删除此道路</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Select a site or a road first</source>
<translation>请先选择站点或道路</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Remove this zone</source>
<translation>移除此区域</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Force open</source>
<translation>强制开放</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Force closed</source>
<translation>强制关闭</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Let the solver choose</source>
<translation>由求解器决定</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>What if it were closed?</source>
<translation>假如关闭它？</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>What if it were open?</source>
<translation>假如开放它？</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>What if it were moved to</source>
<translation>假如把它移到</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>A new route from %1</source>
<translation>从 %1 出发的新路径</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>Damage in the scenario</source>
<translation>在情景中损毁</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/feature_menu.py" />
<source>None</source>
<translation>无</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/features.py" />
<source>Add site</source>
<translation>添加站点</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/features.py" />
<source>Move site %1</source>
<translation>移动站点 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/features.py" />
<source>Force %1 open</source>
<translation>强制开放 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/features.py" />
<source>Force %1 closed</source>
<translation>强制关闭 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/features.py" />
<source>Leave %1 to the solver</source>
<translation>由求解器决定 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/features.py" />
<source>Draw road</source>
<translation>绘制道路</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/features.py" />
<source>Delete site %1</source>
<translation>删除站点 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/features.py" />
<source>Delete road %1</source>
<translation>删除道路 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Bad day</source>
<translation>意外情景</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>New scenario</source>
<translation>新建情景</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>%1 copy</source>
<translation>%1 副本</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Copy scenario</source>
<translation>复制情景</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Rename scenario</source>
<translation>重命名情景</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Delete scenario %1</source>
<translation>删除情景 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Change %1 in the scenario</source>
<translation>在情景中修改%1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Demand must be a percentage of 0 or more, such as 120.</source>
<translation>需求必须是不小于 0 的百分数，如 120。</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Change demand in the scenario</source>
<translation>在情景中修改需求</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Change site %1 in the scenario</source>
<translation>在情景中修改站点 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Cut lane</source>
<translation>切断线路</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Restore lane</source>
<translation>恢复线路</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Damage site %1</source>
<translation>损毁站点 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Repair site %1</source>
<translation>修复站点 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Damage road %1</source>
<translation>损毁道路 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Repair road %1</source>
<translation>修复道路 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/scenario_edits.py" />
<source>Remove zone</source>
<translation>移除区域</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/toolbox.py" />
<source>Map tools</source>
<translation>地图工具</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/toolbox.py" />
<source>The role of the sites that you add.</source>
<translation>所添加站点的类型。</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/toolbox.py" />
<source>Severity</source>
<translation>损毁程度</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/toolbox.py" />
<source>Severity: the share of its capacity that a site loses, or of its speed that a road loses. 100% closes it.</source>
<translation>损毁程度：站点损失的容量比例，或道路损失的速度比例。100% 即关闭。</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/what_if.py" />
<source>Try opening %1</source>
<translation>尝试开放 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/what_if.py" />
<source>Try closing %1</source>
<translation>尝试关闭 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/what_if.py" />
<source>Try moving %1</source>
<translation>尝试移动 %1</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/what_if.py" />
<source>Discard the what-if</source>
<translation>放弃假设方案</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/what_if_tool.py" />
<source>Drop a stop on another route of its kind, or on a facility for a new one.</source>
<translation>将停靠点拖到同类的另一条路径上，或拖到设施上以新建路径。</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/workbench.py" />
<source>Click the map to add sites, or paste rows into the table.</source>
<translation>单击地图添加站点，或向表格粘贴数据行。</translation>
</message>
<message>
<location filename="../../lognet_gui/tools/workbench.py" />
<source>Add zones</source>
<translation>添加区域</translation>
</message>
<message>
<location filename="../../lognet_gui/window/availability.py" />
<source>&amp;Compare with the %1</source>
<translation>与%1比较(&amp;C)</translation>
</message>
<message>
<location filename="../../lognet_gui/window/main_window.py" />
<source>%1[*] – LogNet</source>
<translation>%1[*] – LogNet</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>Compiling the solver for this computer. This happens once, in about half a minute.</source>
<translation>正在为本机编译求解器。只需一次，约半分钟。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>Press Solve to find plans.</source>
<translation>点击“求解”以寻找方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>Problems lists what must be put right before solving.</source>
<translation>“问题”列出了求解前必须改正的内容。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>Stopped with</source>
<translation>已停止，得到</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>Found</source>
<translation>找到</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>%1 %2 in %3 s.</source>
<translation>%1 %2，用时 %3 秒。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>No plan exists.</source>
<translation>不存在可行方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>No plan found.</source>
<translation>未找到方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>Solving… %1</source>
<translation>正在求解… %1</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>Solving will follow.</source>
<translation>随后开始求解。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/status_bar.py" />
<source>Starting the solver…</source>
<translation>正在启动求解器…</translation>
</message>
<message>
<location filename="../../lognet_gui/window/theme_menu.py" />
<source>&amp;Theme</source>
<translation>主题(&amp;T)</translation>
</message>
<message>
<location filename="../../lognet_gui/window/toolbar.py" />
<source>Toolbar</source>
<translation>工具栏</translation>
</message>
<message>
<location filename="../../lognet_gui/window/toolbar.py" />
<source>The day to plan for.</source>
<translation>要针对哪种情形规划。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/toolbar.py" />
<source>The method of search.</source>
<translation>搜索方法。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/toolbar.py" />
<source>How long to search. Stop keeps what has been found.</source>
<translation>搜索时长。“停止”会保留已找到的方案。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/welcome.py" />
<source>Recent</source>
<translation>最近打开</translation>
</message>
<message>
<location filename="../../lognet_gui/window/welcome.py" />
<source>Plan logistics networks that must survive a bad day. Pick a sample to begin.</source>
<translation>规划经得起意外的物流网络。选择一个示例开始吧。</translation>
</message>
<message>
<location filename="../../lognet_gui/window/welcome.py" />
<source>Open a study…</source>
<translation>打开研究…</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/baseline.py" />
<source>There is no %1 to compare with.</source>
<translation>没有可供比较的%1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/baseline.py" />
<source>the same</source>
<translation>相同</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/baseline.py" />
<source>%1: %2 (%3 against %4).</source>
<translation>%1：%2（%3 对 %4）。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>These plans are of different models; choose two of one model.</source>
<translation>这些方案属于不同的模型；请选择同一模型的两个方案。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>B opens %1.</source>
<translation>B 开放了 %1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>B closes %1.</source>
<translation>B 关闭了 %1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Both plans open the same facilities.</source>
<translation>两个方案开放的设施相同。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Sites that move to another supplier: %1.</source>
<translation>改换供货方的站点：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>They were made for different inputs, and each has its own figures.</source>
<translation>二者基于不同的输入，各自采用自己的指标值。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Run B beats %1 of run A's %2 plans, and run A beats %3 of run B's %4.</source>
<translation>运行 A 的 %2 个方案中有 %1 个被运行 B 支配，运行 B 的 %4 个方案中有 %3 个被运行 A 支配。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Figures</source>
<translation>指标</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Figure</source>
<translation>指标</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Change</source>
<translation>变化</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Change (%)</source>
<translation>变化 (%)</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>No longer cut off</source>
<translation>恢复可达</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Opened</source>
<translation>已开放</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Open in other periods</source>
<translation>在其他周期开放</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Moved on the map</source>
<translation>位置已移动</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>No longer supplied</source>
<translation>不再获得供应</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Newly supplied</source>
<translation>新获得供应</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Moved to another supplier</source>
<translation>已改换供货方</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Cut off in plan %1, and not served: %2.</source>
<translation>在方案 %1 中无法到达，因此未获服务：%2。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>Unserved demand is %1 in plan A and %2 in plan B.</source>
<translation>未服务的需求：方案 A 为 %1，方案 B 为 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/compare.py" />
<source>A plan that serves less may drive and cost less, but that is no gain.</source>
<translation>服务较少的方案行驶距离和成本可能更低，但这不是改进。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/convergence.py" />
<source>How much the front beats, against the most that it ever did, by iteration.</source>
<translation>各次迭代时前沿的支配范围，相对于其历史最大值。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/convergence.py" />
<source>Of the best plan, by iteration.</source>
<translation>各次迭代时最优方案的值。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>How many to draw.</source>
<translation>抽取的数量。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>Chance for a facility</source>
<translation>设施受损概率</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>Of damage on a random day.</source>
<translation>随机一天中受损的概率。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>Chance for a road or lane</source>
<translation>道路或线路中断概率</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>Of being cut on one.</source>
<translation>随机一天中中断的概率。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>By a damaged facility.</source>
<translation>受损设施的损失。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>Seed</source>
<translation>种子</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>The same seed draws the same days.</source>
<translation>相同的种子抽到相同的随机日。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>Normal day</source>
<translation>平时</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>%1 lost</source>
<translation>%1 失效</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>Road %1 closed</source>
<translation>道路 %1 封闭</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>Lane %1 → %2 cut</source>
<translation>线路 %1 → %2 中断</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/disruptions.py" />
<source>Random day %1</source>
<translation>随机日 %1</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/recourse.py" />
<source>Shortage</source>
<translation>缺货量</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/recourse.py" />
<source>This model cannot replay a plan under damage.</source>
<translation>此模型无法在损毁情况下重演方案。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>More shortage</source>
<translation>缺货更多</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>Least regret: %1.</source>
<translation>后悔值最小：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>Its shortage is never more than %1 above the least.</source>
<translation>其缺货量比最小值至多高 %1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>No other plan has a smaller shortage in any scenario.</source>
<translation>在任何情景中，都没有其他方案的缺货量更小。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>Its greatest shortage is %1.</source>
<translation>它的最大缺货量为 %1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>Its regret in %1 is %2 at most.</source>
<translation>它在%1上的后悔值至多为 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>It has no regret in %1.</source>
<translation>它在%1上的后悔值为零。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>Least regret</source>
<translation>后悔值最小</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>Least regret in %1 alone</source>
<translation>仅就%1而言后悔值最小</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>Greatest regret</source>
<translation>最大后悔值</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>Verdict</source>
<translation>结论</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>“%1” is left out. %2</source>
<translation>已略去“%1”。%2</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>The plans were made with different values of %1. All are replayed with the greatest, %2.</source>
<translation>各方案所用的 %1 不同。所有方案都按其中的最大值 %2 重演。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/regret.py" />
<source>“%1” is replayed with its own parameters: %2.</source>
<translation>“%1”按它自己的参数重演：%2。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/rescoring.py" />
<source>These plans were saved by an earlier version, and some of their figures are corrected.</source>
<translation>这些方案由较早的版本保存，其中一些数值已被更正。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/selection.py" />
<source>Score</source>
<translation>得分</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/selection.py" />
<source>There is no figure '%1'. %2</source>
<translation>没有名为“%1”的指标。%2</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/selection.py" />
<source>The value for %1 is %2; enter a number.</source>
<translation>%1 的值为 %2；请输入数字。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/selection.py" />
<source>Enter weights of 0 or more, and at least one above 0.</source>
<translation>权重应不小于 0，且至少有一个大于 0。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/selection.py" />
<source>Plan %1 is suggested. Plans within the limits: %2 of %3.</source>
<translation>推荐方案 %1。限值内的方案：%2/%3。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/selection.py" />
<source>No plan is within all the limits; loosen one.</source>
<translation>没有方案满足全部限值；请放宽其中一项。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/selection.py" />
<source>%1 runs from %2 to %3.</source>
<translation>%1的范围为 %2 至 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/selection.py" />
<source>Plans within the limits</source>
<translation>限值内的方案</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress.py" />
<source>The plan cannot be replayed. %1</source>
<translation>无法重演该方案。%1</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>As planned</source>
<translation>按原计划</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Facility</source>
<translation>设施</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Lane</source>
<translation>线路</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Random</source>
<translation>随机</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>%1 Each replay is exact.</source>
<translation>%1每次重演都是精确的。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>%1 This is a heuristic: a longer search might do better.</source>
<translation>%1这是启发式结果：搜索更久可能更好。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Even as planned, the shortage is %1.</source>
<translation>即使按计划执行，缺货量也有 %1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Shortage grows on %1 of %2 random days.</source>
<translation>%2 个随机日中有 %1 天缺货增加。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Shortage grows on none of %1 random days.</source>
<translation>%1 个随机日中缺货均未增加。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Replays that failed and are left out: %1. The first is “%2”. %3</source>
<translation>失败并已略去的重演：%1。第一个是“%2”。%3</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>The test was stopped early. Replays not made: %1.</source>
<translation>测试已提前停止。未进行的重演：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>No single loss adds any shortage.</source>
<translation>任何单项损失都不会增加缺货。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>The worst single loss is “%1”, which adds %2 of shortage.</source>
<translation>最严重的单点失效是“%1”，缺货增加 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>With no more shortage, “%1” makes %2 worse by %3.</source>
<translation>在不增加缺货的损失中，“%1”使%2变差 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Event</source>
<translation>事件</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Kind</source>
<translation>类别</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>%1, change</source>
<translation>%1变化</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Mean</source>
<translation>平均值</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Median</source>
<translation>中位数</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>1 day in 20</source>
<translation>二十天一遇</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Worst</source>
<translation>最坏</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Distribution</source>
<translation>分布</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Losses that cut it off</source>
<translation>使其断供的失效</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Losses that hurt it</source>
<translation>使其受损的失效</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Who is cut off</source>
<translation>断供的站点</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Days cut off (%)</source>
<translation>断供天数 (%)</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/stress_tables.py" />
<source>Days hurt (%)</source>
<translation>受损天数 (%)</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/runner.py" />
<source>Vary one parameter, or two different ones.</source>
<translation>请扫描一个参数，或两个不同的参数。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/runner.py" />
<source>That makes %1 points; choose at most %2.</source>
<translation>共有 %1 个点；最多只能有 %2 个。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/sharing.py" />
<source>Its neighbours' plans could not be tried. %1</source>
<translation>无法试用相邻点的方案。%1</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/sharing.py" />
<source>Plans taken over from other points of the sweep: %1.</source>
<translation>取自其他扫描点的方案：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Sites cut off</source>
<translation>有站点无法到达</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Optimal</source>
<translation>最优</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Feasible</source>
<translation>可行</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Infeasible</source>
<translation>不可行</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>None found</source>
<translation>未找到</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Failed</source>
<translation>失败</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>No point has a plan.</source>
<translation>所有点都没有方案。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>These points leave demand unserved, and have no price: %1.</source>
<translation>以下各点有需求未获服务，因此不计算代价：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>The most is left out at %1.</source>
<translation>未服务的需求在 %1 时最多。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Points without a plan: %1.</source>
<translation>没有方案的点：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>%1 is held at %2 at every point.</source>
<translation>在所有点上，%1固定为 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>%1 runs from %2 (%3) to %4 (%5).</source>
<translation>%1从 %2（%3）变化到 %4（%5）。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>%1 is %2 at every point that has a plan.</source>
<translation>在所有有方案的点上，%1均为 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>%1 is %2 at every point that serves the most sites.</source>
<translation>在服务站点最多的各点上，%1 均为 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Status</source>
<translation>状态</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Points</source>
<translation>扫描点</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Price (%)</source>
<translation>代价 (%)</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Opens, or why not</source>
<translation>开放的设施或无解原因</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Open in the best plans (%)</source>
<translation>在最优方案中开放 (%)</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/tables.py" />
<source>Open in all plans (%)</source>
<translation>在所有方案中开放 (%)</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>, scaled</source>
<translation>，按比例</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>Cannot vary '%1'. %2</source>
<translation>无法扫描“%1”。%2</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>Commas part the values of %1, so write 1000 and not 1,000.</source>
<translation>%1 的各个取值以逗号分隔，因此请写 1000，而不是 1,000。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>Give from 1 to %1 values of %2, such as 0, 30, 60.</source>
<translation>请为 %2 给出 1 至 %1 个值，如 0, 30, 60。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>'%1' is no list of numbers for %2; write it as 0, 30, 60.</source>
<translation>“%1”不是 %2 的数值列表；请写成 0, 30, 60。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>%1 is %2; enter a number of 0 or more.</source>
<translation>%1 为 %2；请输入不小于 0 的数。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>Demand, scaled</source>
<translation>需求，按比例</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>%1 %2, scaled</source>
<translation>%1%2，按比例</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>Each site's figure is multiplied by this.</source>
<translation>各站点的数值都乘以此数。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/sweep/variables.py" />
<source>'%1' is no range of %2; write FIRST:LAST:STEP, as in 0:60:10.</source>
<translation>“%1”不是 %2 的范围；请写成“起始:终止:步长”，如 0:60:10。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/tables.py" />
<source>Count</source>
<translation>数量</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/tables.py" />
<source>Share</source>
<translation>比例</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/tables.py" />
<source>Cannot write '%1'; end its name in .json, .xlsx or .csv.</source>
<translation>无法写入“%1”；文件名应以 .json、.xlsx 或 .csv 结尾。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/unserved.py" />
<source>Cut off, and not served: %1. Unserved demand: %2.</source>
<translation>无法到达，因此未获服务：%1。未服务的需求：%2。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/what_if.py" />
<source>'%1' is no facility that this plan could open or close.</source>
<translation>“%1”不是此方案可以开放或关闭的设施。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/what_if.py" />
<source>'%1' cannot move there; choose another route of its own kind.</source>
<translation>“%1”不能移到那里；请选择同类的另一条路径。</translation>
</message>
<message>
<location filename="../../core/lognet/analysis/what_if.py" />
<source>That change leaves no plan that could be driven.</source>
<translation>这样修改后没有可行驶的方案。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/blank.py" />
<source>Untitled study</source>
<translation>未命名研究</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>This cell needs a value.</source>
<translation>此单元格需要一个值。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Enter %1.</source>
<translation>请输入%1。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Enter a number, such as 1250.5.</source>
<translation>请输入数字，如 1250.5。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Enter a whole number.</source>
<translation>请输入整数。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Enter %1 or more.</source>
<translation>请输入不小于 %1 的数。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Enter %1 or less.</source>
<translation>请输入不大于 %1 的数。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Enter a number above 0.</source>
<translation>请输入大于 0 的数。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Forces a site open or closed.</source>
<translation>强制开放或关闭站点。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Longitude</source>
<translation>经度</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Latitude</source>
<translation>纬度</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Id</source>
<translation>编号</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Left empty, it is measured on the map.</source>
<translation>留空则在地图上量算。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>0 or empty for both ways, 1 for one-way, -1 for one-way in reverse.</source>
<translation>0 或留空为双向，1 为单行，-1 为反向单行。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>One-way</source>
<translation>单行</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Cost a unit</source>
<translation>单位成本</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Left empty, it goes by the distance.</source>
<translation>留空则按距离计算。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Left empty, all periods.</source>
<translation>留空表示所有周期。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Distance</source>
<translation>距离</translation>
</message>
<message>
<location filename="../../core/lognet/editing/fields.py" />
<source>Left empty, there is no limit.</source>
<translation>留空表示不限。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/grid.py" />
<source>Another row has this id; choose another.</source>
<translation>另一行已使用此编号；请换一个。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/grid.py" />
<source>No site has this id.</source>
<translation>没有此编号的站点。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/grid.py" />
<source>Enter 0 for both ways, 1 for one-way, or -1 for one-way in reverse.</source>
<translation>双向请输入 0，单行输入 1，反向单行输入 -1。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/pasting.py" />
<source>The block has more rows than this table; draw new roads on the map.</source>
<translation>粘贴内容的行数多于此表；新道路请在地图上绘制。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/pasting.py" />
<source>There is no column for '%1'; paste further left, or copy headings too.</source>
<translation>没有可放置“%1”的列；请靠左粘贴，或连同表头一起复制。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/pasting.py" />
<source>The block has two columns for '%1'; copy only one of them.</source>
<translation>粘贴内容中有两列“%1”；请只复制其中一列。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/scenarios.py" />
<source>A scenario needs a name; enter one.</source>
<translation>情景必须有名称；请输入。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/scenarios.py" />
<source>There is already a scenario named '%1'; choose another name.</source>
<translation>已有名为“%1”的情景；请换一个名称。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/sites.py" />
<source>The study no longer has the site '%1'; choose another.</source>
<translation>研究中已没有站点“%1”；请另选一个。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/zones.py" />
<source>%1 holds no polygons; choose a layer of areas.</source>
<translation>%1 中没有多边形；请选择面图层。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/zones.py" />
<source>Some sites have no place on the map; correct them first.</source>
<translation>部分站点在地图上没有位置；请先更正。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/zones.py" />
<source>That zone encloses nothing; draw it round an area.</source>
<translation>该区域没有围住任何范围；请围绕一片区域绘制。</translation>
</message>
<message>
<location filename="../../core/lognet/editing/zones.py" />
<source>has %1 %2; enter a share from 0 to 1.</source>
<translation>的%1为 %2；请输入 0 到 1 的比例。</translation>
</message>
<message>
<location filename="../../core/lognet/engine/case.py" />
<source>Scenario '%1':</source>
<translation>情景“%1”：</translation>
</message>
<message>
<location filename="../../core/lognet/engine/model.py" />
<source>Size '%1' does not count %2; write whole numbers from 1 to 100,000, such as %3.</source>
<translation>规模“%1”未给出%2的数量；请写 1 至 100,000 的整数，如 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/engine/model.py" />
<source>The %1 model has no solver '%2'. %3</source>
<translation>%1 模型没有求解器“%2”。%3</translation>
</message>
<message>
<location filename="../../core/lognet/engine/model.py" />
<source>Tier %1</source>
<translation>第 %1 级</translation>
</message>
<message>
<location filename="../../core/lognet/engine/named_plans.py" />
<source>Best compromise</source>
<translation>最佳折中</translation>
</message>
<message>
<location filename="../../core/lognet/engine/named_plans.py" />
<source>The plans after the first were searched only briefly, so their facilities may allow a lower cost. To price one well, force its facilities open, close the others, and solve again.</source>
<translation>第一个之后的方案只经过简短搜索，因此同样的设施可能达到更低的成本。要准确计算某个方案的成本，请强制开放它的设施，关闭其他设施，然后重新求解。</translation>
</message>
<message>
<location filename="../../core/lognet/engine/registry.py" />
<source>Unknown model '%1'. %2</source>
<translation>未知模型“%1”。%2</translation>
</message>
<message>
<location filename="../../core/lognet/engine/runner.py" />
<source>Time limit</source>
<translation>时间上限</translation>
</message>
<message>
<location filename="../../core/lognet/engine/runner.py" />
<source>Iterations</source>
<translation>迭代次数</translation>
</message>
<message>
<location filename="../../core/lognet/engine/runner.py" />
<source>Threads</source>
<translation>线程数</translation>
</message>
<message>
<location filename="../../core/lognet/engine/runner.py" />
<source>all cores</source>
<translation>所有核心</translation>
</message>
<message>
<location filename="../../core/lognet/engine/runner.py" />
<source>It needs no tuning.</source>
<translation>它无需调参。</translation>
</message>
<message>
<location filename="../../core/lognet/engine/runner.py" />
<source>Solver %1 has no setting '%2'. %3</source>
<translation>求解器 %1 没有设置项“%2”。%3</translation>
</message>
<message>
<location filename="../../core/lognet/engine/runner.py" />
<source>The solver offered a faulty plan, which was withheld: %1</source>
<translation>求解器给出了有误的方案，已不予显示：%1</translation>
</message>
<message>
<location filename="../../core/lognet/engine/runner.py" />
<source>The solver's bound failed a check, so it is not reported.</source>
<translation>求解器给出的界未通过检查，因此不予报告。</translation>
</message>
<message>
<location filename="../../core/lognet/engine/runner.py" />
<source>No plan was found in this time; search for longer.</source>
<translation>在此时间内未找到方案；请延长搜索时间。</translation>
</message>
<message>
<location filename="../../core/lognet/engine/unused_inputs.py" />
<source>This model has no use for %1, so it changes nothing.</source>
<translation>本模型不使用 %1，因此它不起作用。</translation>
</message>
<message>
<location filename="../../core/lognet/engine/unused_inputs.py" />
<source>Scenario '%1' cuts lanes, and this model has none; close roads instead.</source>
<translation>情景“%1”切断了线路，但本模型没有线路；请改为封闭道路。</translation>
</message>
<message>
<location filename="../../core/lognet/engine/unused_inputs.py" />
<source>Scenario '%1' is marked guard, which this model ignores; solve under it, or stress-test a plan.</source>
<translation>情景“%1”被标为 guard，本模型不考虑这一标记；请在该情景下求解，或对方案做压力测试。</translation>
</message>
<message>
<location filename="../../core/lognet/engine/unused_inputs.py" />
<source>%1 has no stated capacity, so losing %2 of it changes nothing.</source>
<translation>%1 未给出容量，因此损失 %2 没有影响。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/coordinates.py" />
<source>Some places lie outside %1; choose another system.</source>
<translation>部分地点位于 %1 之外；请选择其他坐标系。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/coordinates.py" />
<source>EPSG:</source>
<translation>EPSG:</translation>
</message>
<message>
<location filename="../../core/lognet/geo/coordinates.py" />
<source>Unknown coordinate system '%1'; set crs to an EPSG code such as "%2", or to "GCJ-02", "BD-09" or "plane".</source>
<translation>未知坐标系“%1”；请将 crs 设为 EPSG 代码（如 "%2"），或 "GCJ-02"、"BD-09"、"plane"。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/edge_list.py" />
<source>Add it to the sites as a junction.</source>
<translation>请将其作为路口加入站点表。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/edge_list.py" />
<source>%1 has no column 'length', so roads are measured on the map.</source>
<translation>%1 没有“length”列，因此道路长度按地图量算。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/landmarks.py" />
<source>Landmark '%1' is not on the study's map; check its points and crs.</source>
<translation>地标“%1”不在研究的地图上；请检查其 points 和 crs。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/line_layer.py" />
<source>%1 bars driving through its zones, and LogNet does not, so a way through %2 may be too short. The column '%3' marks their roads; keep one for each zone.</source>
<translation>%1 禁止穿行其交通小区，而 LogNet 不作此限制，因此经过 %2 的路线可能偏短。“%3”列标出了这些小区的道路；请为每个小区只保留一条。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/line_layer.py" />
<source>%1 holds no lines; give a layer of road centre lines, or a table whose 'from' and 'to' are site ids.</source>
<translation>%1 中没有线；请提供道路中心线图层，或“from”和“to”为站点编号的表格。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/line_layer.py" />
<source>With no line to drive on, %1 must be left out: %2.</source>
<translation>因没有可行驶的线，须略去 %1：%2。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/line_layer.py" />
<source>The lines of %1 measure %2 km, and its column 'length' adds up to %3. The lines count; to use the column, set length_unit under [road_options].</source>
<translation>%1 的线量得 %2 km，而其“length”列合计为 %3。现以线为准；要使用该列，请在 [road_options] 下设置 length_unit。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/population.py" />
<source>Nobody in %1 lives within %2 m of a road; check its coordinate system, or widen the distance.</source>
<translation>%1 中没有人住在距道路 %2 m 以内；请检查其坐标系，或加大距离。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/population.py" />
<source>is no point or polygon; correct or remove it.</source>
<translation>不是点或多边形；请更正或删除。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_cells.py" />
<source>enter 0 for two-way, 1 for one-way, or -1 for one-way in reverse</source>
<translation>双向请输入 0，单行输入 1，反向单行输入 -1</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_cells.py" />
<source>has oneway '%1'; %2.</source>
<translation>的 oneway 为“%1”；%2。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>The roads and the sites do not overlap: the nearest site is %1 from a road. Check crs and roads_crs, and that x and y are not swapped.</source>
<translation>道路与站点不重叠：最近的站点距道路 %1。请检查 crs 和 roads_crs，以及 x、y 是否写反。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>too far to be joined to it; move it, add a road, or raise max_snap_m</source>
<translation>太远而无法接入；请移动它、添加道路或调高 max_snap_m</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>and that stretch is not counted; check its position, or add a road</source>
<translation>这段距离未计入；请检查其位置，或添加道路</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>%1 is %2 from the nearest road, %3.</source>
<translation>%1 距最近的道路 %2，%3。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>is on no road; add one that leads to it</source>
<translation>不在任何道路上；请添加通往它的道路</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>can be reached from the main road network, but no open road leads back</source>
<translation>可从主路网到达，但没有通行的道路可返回</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>cannot be reached from the main road network: the open roads only lead away</source>
<translation>无法从主路网到达：通行的道路只出不进</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>cannot be reached from the main road network: no open road joins them</source>
<translation>无法从主路网到达：没有通行的道路相连</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>The main road network is not joined to %1, %2. If they should meet, add a road or, for a line layer, raise gap_m.</source>
<translation>主路网未与 %1相连，%2。如果应当相连，请添加道路；若为线图层，可调高 gap_m。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>%1 other piece</source>
<translation>%1 个其他片区</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>%1 other pieces</source>
<translation>%1 个其他片区</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>One-way traps: a vehicle cannot both reach and return from %1, %2. Check the one-way roads there.</source>
<translation>单行陷阱：车辆无法往返于 %1，%2。请检查那里的单行道。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_checks.py" />
<source>%1 in all, at %2</source>
<translation>共 %1，位于 %2</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_network.py" />
<source>Remove it.</source>
<translation>请将其删除。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/road_network.py" />
<source>Scenario '%1' names the unknown road '%2'. %3</source>
<translation>情景“%1”引用了未知道路“%2”。%3</translation>
</message>
<message>
<location filename="../../core/lognet/geo/shapes.py" />
<source>%1 has an unknown coordinate system; %2.</source>
<translation>%1 的坐标系未知；%2。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/shapes.py" />
<source>on a plane</source>
<translation>在平面上</translation>
</message>
<message>
<location filename="../../core/lognet/geo/shapes.py" />
<source>on the Earth</source>
<translation>在地球上</translation>
</message>
<message>
<location filename="../../core/lognet/geo/shapes.py" />
<source>%1 lies %2 and the sites %3; correct crs, or %4.</source>
<translation>%1 %2，而站点%3；请更正 crs，或者%4。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/shapes.py" />
<source>%1 has a point at x %2, y %3, which is no place in %4; %5.</source>
<translation>%1 有一个点位于 x %2, y %3，不在 %4 的范围内；%5。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/shapes.py" />
<source>set %1_crs in study.toml to the system that it is really in</source>
<translation>请在 study.toml 中将 %1_crs 设为其实际的坐标系</translation>
</message>
<message>
<location filename="../../core/lognet/geo/shapes.py" />
<source>export the layer with the system that it is really in</source>
<translation>请导出该图层，并注明其实际的坐标系</translation>
</message>
<message>
<location filename="../../core/lognet/geo/travel.py" />
<source>is at x %1, y %2, which is no place in %3</source>
<translation>位于 x %1, y %2，不在 %3 的范围内</translation>
</message>
<message>
<location filename="../../core/lognet/geo/travel.py" />
<source>x is longitude or easting and y latitude or northing; check them, and crs</source>
<translation>x 是经度或东坐标，y 是纬度或北坐标；请检查它们及 crs</translation>
</message>
<message>
<location filename="../../core/lognet/geo/travel.py" />
<source>Add it to the sites, or remove its rows.</source>
<translation>请将其加入站点表，或删除相关的行。</translation>
</message>
<message>
<location filename="../../core/lognet/geo/travel.py" />
<source>gives a second distance from %1 to %2; keep one.</source>
<translation>重复给出了从 %1 到 %2 的距离；请只保留一个。</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/guo.py" />
<source>it has no %1</source>
<translation>缺少 %1</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/guo.py" />
<source>%1 is not a relief instance of Guo, Zhu and Wang (%2). To open a study, choose its folder.</source>
<translation>%1 不是 Guo、Zhu 和 Wang 的救灾算例（%2）。要打开研究，请选择其文件夹。</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/guo.py" />
<source>A benchmark instance of Guo, Zhu and Wang (2019). Time equals distance.</source>
<translation>Guo、Zhu 和 Wang (2019) 的基准算例。时间等于距离。</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/orlib.py" />
<source>%1 has %2 numbers after its first line, and an OR-Library file of %3 warehouses and %4 customers has %5. Get a whole copy.</source>
<translation>%1 首行之后有 %2 个数，而含 %3 个仓库、%4 个客户的 OR-Library 文件应有 %5 个。请获取完整的副本。</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/orlib.py" />
<source>A warehouse location instance of OR-Library (Beasley 1988). It has no positions, so sites are drawn on two circles. A distance is the cost of a unit, and time equals the cost of transport.</source>
<translation>OR-Library 的仓库选址算例 (Beasley 1988)。算例没有位置，因此站点画在两个圆上。距离即单位成本，时间等于运输成本。</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/orlib.py" />
<source>%1 may hold only numbers (%2); enter one there.</source>
<translation>%1 只能包含数字（%2）；请在该处输入数字。</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>a Prodhon file starts with its numbers of customers and depots</source>
<translation>Prodhon 文件应以客户数和配送中心数开头</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>it has %1 numbers, and a Prodhon file of this size has %2 for one echelon or %3 for two</source>
<translation>文件有 %1 个数，而此规模的 Prodhon 文件单级应有 %2 个，两级应有 %3 个</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>Main</source>
<translation>Main</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>Prins, Prodhon and Wolfler Calvo</source>
<translation>Prins、Prodhon 和 Wolfler Calvo</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>Nguyen, Prins and Prodhon</source>
<translation>Nguyen、Prins 和 Prodhon</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>it should list %1 customers and %2 depots in full</source>
<translation>应完整列出 %1 个客户和 %2 个配送中心</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>every depot must have the same longest route and vehicle capacity</source>
<translation>各配送中心的最长路径和车辆容量必须相同</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>its route limit counts service times, which this model does not have</source>
<translation>其路径上限包含服务时间，而本模型没有服务时间</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>Cordeau, Gendreau and Laporte</source>
<translation>Cordeau、Gendreau 和 Laporte</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>only CVRP files with EUC_2D coordinates, demands and a CAPACITY are read</source>
<translation>只能读取含 EUC_2D 坐标、需求和 CAPACITY 的 CVRP 文件</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>each line of %1 should hold %2 numbers</source>
<translation>%1 的每一行应有 %2 个数</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>its coordinates and its demands are not of the same nodes</source>
<translation>其坐标和需求对应的节点不一致</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>A benchmark instance in the format of %1.</source>
<translation>%1 格式的基准算例。</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>it should hold a number where it does not (%1)</source>
<translation>应为数字之处不是数字（%1）</translation>
</message>
<message>
<location filename="../../core/lognet/io/benchmarks/routing.py" />
<source>Cannot open %1: %2. Get a whole copy, or enter it as a study.</source>
<translation>无法打开 %1：%2。请获取完整的副本，或将其录入为研究。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>Check the name.</source>
<translation>请检查名称。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>Did you mean '%1'?</source>
<translation>是否想输入“%1”？</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>Cannot read %1: %2. %3</source>
<translation>无法读取 %1：%2。%3</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>%1, line %2 is not UTF-8 text; save it as UTF-8.</source>
<translation>%1 第 %2 行不是 UTF-8 文本；请另存为 UTF-8。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>%1 is not UTF-8 text; save it as UTF-8.</source>
<translation>%1 不是 UTF-8 文本；请另存为 UTF-8。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>Cannot write %1: it is a folder. Give a file name.</source>
<translation>无法写入 %1：这是文件夹。请给出文件名。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>Writing %1 would replace a file in use here; choose another name.</source>
<translation>写入 %1 会替换正在使用的文件；请另选名称。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>Writing %1 would replace %2, a file in use here; choose another name.</source>
<translation>写入 %1 会替换正在使用的文件 %2；请另选名称。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>%1 already holds something; choose a new or empty folder.</source>
<translation>%1 中已有内容；请选择新的或空的文件夹。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>Cannot write %1: a file stands where its folder should; choose another place.</source>
<translation>无法写入 %1：其文件夹的位置上已有同名文件；请另选位置。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>Cannot write %1: %2. Close any program that has it open, or choose another place. Earlier files are unchanged.</source>
<translation>无法写入 %1：%2。请关闭正在使用它的程序，或换个位置。原有文件未改动。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/atomic.py" />
<source>%1 is a folder</source>
<translation>%1 是文件夹</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/error_log.py" />
<source>LogNet met an unexpected error: %1: %2</source>
<translation>LogNet 遇到意外错误：%1：%2</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/error_log.py" />
<source>The details are in %1</source>
<translation>详情见 %1</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>Use straight quotation marks.</source>
<translation>请使用半角直引号。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>Retype the spaces in that line.</source>
<translation>请重新输入该行的空格。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>Write / in place of each backslash.</source>
<translation>请将每个反斜杠改为 /。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>Write a number plainly, such as 1250.5, and 50% as 0.5.</source>
<translation>请直接写数字，如 1250.5；50% 写作 0.5。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>expected names with values, each as NAME = VALUE</source>
<translation>应为带值的名称，每项写作“名称 = 值”</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>unknown entry '%1'. %2</source>
<translation>未知条目“%1”。%2</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>format %1 is from a newer LogNet; upgrade to open it</source>
<translation>格式 %1 来自更新版本的 LogNet；请升级后打开</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>text in quotes</source>
<translation>带引号的文本</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>true or false</source>
<translation>true 或 false</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>a whole number</source>
<translation>整数</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>a number</source>
<translation>数字</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>from %1 to %2</source>
<translation>%1 至 %2</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>of %1 or more</source>
<translation>不小于 %1</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>'%1' is %2; enter %3</source>
<translation>“%1”为 %2；请输入%3</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>a list in [ ]</source>
<translation>用 [ ] 括起的列表</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>'%1' holds %2; enter a list of ids</source>
<translation>“%1”含有 %2；请输入编号列表</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>'%1' must list pairs of ids, such as [["O1", "D4"]]</source>
<translation>“%1”必须列出成对的编号，如 [["O1", "D4"]]</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>'%1' is no number; put quotes round an id that holds a dot</source>
<translation>“%1”不是数字；含有小数点的编号请加引号</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>'%1' is missing; add it</source>
<translation>缺少“%1”；请添加</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>Correct that line.</source>
<translation>请更正该行。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>%1 is not valid TOML: %2. %3</source>
<translation>%1 不是有效的 TOML：%2。%3</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/fields.py" />
<source>It is not valid JSON (%1).</source>
<translation>它不是有效的 JSON（%1）。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/plain_paths.py" />
<source>GIS files cannot be used at %1; remove !, ; and ? from the path.</source>
<translation>无法使用位于 %1 的 GIS 文件；请去掉路径中的 !、; 和 ?。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/sheets.py" />
<source>Cannot write a table to '%1'; end its name in .xlsx or .csv.</source>
<translation>无法将表格写入“%1”；文件名应以 .xlsx 或 .csv 结尾。</translation>
</message>
<message>
<location filename="../../core/lognet/io/common/sheets.py" />
<source>The table '%1' has %2 rows, and a workbook's sheet holds %3; write it as CSV.</source>
<translation>表格“%1”有 %2 行，而工作表最多容纳 %3 行；请写为 CSV。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>One file with every layer, styled for QGIS.</source>
<translation>单个文件，含所有图层及 QGIS 样式。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>Shapefiles</source>
<translation>Shapefile 文件</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>A file for each layer, with a key and QGIS styles.</source>
<translation>每个图层一个文件，附字段说明和 QGIS 样式。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>Zipped shapefiles</source>
<translation>Shapefile 压缩包</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>The shapefiles in one file, to send on.</source>
<translation>所有 Shapefile 打成一个文件，便于发送。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>One file for web maps.</source>
<translation>单个文件，用于网络地图。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>One file for Google Earth.</source>
<translation>单个文件，用于 Google Earth。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>A sheet for each layer.</source>
<translation>每个图层一张工作表。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>A text file for each layer.</source>
<translation>每个图层一个文本文件。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>To export, end the file's name in %1.</source>
<translation>如需导出，文件名应以 %1 结尾。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>%1 shows places on the Earth, and this study lies on a plane; choose another format.</source>
<translation>%1 表示地球上的位置，而此研究位于平面上；请选择其他格式。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>There is no way from %1 to %2: one is a plane and the other is on the Earth. Keep the study's coordinate system.</source>
<translation>无法从 %1 转换到 %2：一个是平面，另一个在地球上。请保留研究的坐标系。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>%1 is always in WGS 84; choose that, or another format.</source>
<translation>%1 只能使用 WGS 84；请选择它，或改用其他格式。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/exporter.py" />
<source>A %1 file cannot state %2, so a GIS would misplace it; choose WGS 84, or export to .xlsx or .csv.</source>
<translation>%1 文件无法声明 %2，GIS 会把它放错位置；请选择 WGS 84，或导出为 .xlsx 或 .csv。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>The plan's number on the front</source>
<translation>方案在前沿上的编号</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>1 for a facility in use</source>
<translation>使用中的设施为 1</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>1 for a demand site that is lost, or that no facility can reach</source>
<translation>已损毁或任何设施都无法到达的需求点为 1</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>The route's number</source>
<translation>路径编号</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Tier of the network; 1 is the top</source>
<translation>网络层级；1 为最上级</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Kind of vehicle</source>
<translation>车辆类型</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Id of the site where it starts</source>
<translation>起点站点的编号</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Name of the site where it starts</source>
<translation>起点站点的名称</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Id of the site where it ends</source>
<translation>终点站点的编号</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Name of the site where it ends</source>
<translation>终点站点的名称</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Number of stops</source>
<translation>停靠点数</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Place in the order of the route's stops</source>
<translation>在路径中的停靠顺序</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Length (km)</source>
<translation>长度 (km)</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>1 for a link that carries nothing on a normal day</source>
<translation>平时没有运量的连接为 1</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>How often it is driven</source>
<translation>行驶次数</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>The scenario or situation that does the damage</source>
<translation>造成损毁的情景或状况</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>Share lost; 1 is all</source>
<translation>损失比例；1 为全部</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>What the road adds to the worst case</source>
<translation>该道路在最坏情况下增加的值</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/build.py" />
<source>road or link</source>
<translation>道路或连接</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/decisions.py" />
<source>From %1</source>
<translation>来自 %1</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/decisions.py" />
<source>%1 (1 is 100%)</source>
<translation>%1（1 即 100%）</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/decisions.py" />
<source>Of the load, %1</source>
<translation>载货量中的 %1</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/decisions.py" />
<source>The scenario that was planned for</source>
<translation>规划所针对的情景</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/layers/decisions.py" />
<source>Ids of the open facilities</source>
<translation>开放设施的编号</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/writers/context.py" />
<source>full name</source>
<translation>全名</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/writers/shapefile.py" />
<source>ESRI Shapefile</source>
<translation>ESRI Shapefile</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/writers/shapefile.py" />
<source>A shapefile cannot hold very large or very small numbers, so these columns of the layer %1 are written as text: %2.</source>
<translation>Shapefile 无法保存极大或极小的数，因此图层 %1 的以下列以文本写入：%2。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/writers/shapefile.py" />
<source>A shapefile holds %1 bytes of text, so these columns of the layer %2 are cut short: %3. A GeoPackage keeps them whole.</source>
<translation>Shapefile 的文本最多 %1 字节，因此图层 %2 的以下列被截短：%3。GeoPackage 可完整保存。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/writers/shapefile.py" />
<source>The layer %1 has %2 columns, and some programs read only the first %3 of a shapefile. A GeoPackage has no such limit.</source>
<translation>图层 %1 有 %2 列，而有些程序只读取 Shapefile 的前 %3 列。GeoPackage 没有此限制。</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/writers/spreadsheet.py" />
<source>String</source>
<translation>String</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/writers/spreadsheet.py" />
<source>Integer</source>
<translation>Integer</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/writers/spreadsheet.py" />
<source>Real</source>
<translation>Real</translation>
</message>
<message>
<location filename="../../core/lognet/io/export/writers/spreadsheet.py" />
<source>%1 in %2</source>
<translation>%1（%2）</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/columns.py" />
<source>Latitude or y</source>
<translation>纬度或 y</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/columns.py" />
<source>Cost per unit</source>
<translation>单位成本</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/columns.py" />
<source>People</source>
<translation>人数</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/columns.py" />
<source>In %1, %2 could be '%3'. Rename the others, or choose one (in study.toml, %4).</source>
<translation>在 %1 中，%2 都可能是“%3”。请重命名其余各列，或选定一列（在 study.toml 中写 %4）。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/columns.py" />
<source>%1 cannot give a column '%2'. %3</source>
<translation>%1 无法提供“%2”列。%3</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/columns.py" />
<source>%1 has no column '%2' to take '%3' from. %4</source>
<translation>%1 没有可用作“%3”的“%2”列。%4</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>%1 has %2 with no point or polygon to be a site: %3. Remove them, or leave out rows that have no position (in study.toml, skip_unplaced = true).</source>
<translation>%1 有 %2没有可作为站点的点或多边形：%3。请删除，或略去没有位置的行（在 study.toml 中写 skip_unplaced = true）。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>%1 row</source>
<translation>%1 行</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>%1 rows</source>
<translation>%1 行</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>%1 has an unknown coordinate system; state its crs.</source>
<translation>%1 的坐标系未知；请声明其 crs。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>%1 has the column '%2', but the study lies on a plane, in km. Set crs to "%3", or name the columns x and y.</source>
<translation>%1 含有“%2”列，但研究位于以 km 计的平面上。请将 crs 设为 "%3"，或将列命名为 x 和 y。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>%1 states no coordinate system, and looks like degrees, which %2 is not; state its crs, such as "%3".</source>
<translation>%1 未声明坐标系，且看起来以度为单位，而 %2 不是；请声明其 crs，如 "%3"。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>%1 is in %2 and the study in %3, and only one of those is on the Earth; correct the crs of either.</source>
<translation>%1 使用 %2，研究使用 %3，二者只有一个在地球上；请更正其中之一的 crs。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>longitude and latitude seem swapped</source>
<translation>经纬度似乎写反了</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>state the crs that it is in</source>
<translation>请声明其所用的 crs</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/coordinates.py" />
<source>its own system</source>
<translation>其自身的坐标系</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/draft.py" />
<source>Only one file can give the %1; choose not to use the other.</source>
<translation>只能有一个文件提供%1；请将另一个设为不使用。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/draft.py" />
<source>Roads © OpenStreetMap contributors.</source>
<translation>道路 © OpenStreetMap 贡献者。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/draft.py" />
<source>From %1.%2</source>
<translation>来自 %1。%2</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/draft.py" />
<source>Compared with the map, the lengths in %1 look wrong. Check their unit.</source>
<translation>与地图相比，%1 中的长度似乎有误。请检查其单位。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/draft.py" />
<source>The file does not say what its coordinates are in; choose that.</source>
<translation>文件未声明坐标系；请选择。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/matrix.py" />
<source>distance (%1)</source>
<translation>距离 (%1)</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/normalise.py" />
<source>none, for it takes no unit</source>
<translation>空值，因为它没有单位</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/normalise.py" />
<source>%1: %2 cannot be in '%3'; enter %4.</source>
<translation>%1：%2 不能以“%3”为单位；请输入 %4。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/normalise.py" />
<source>%1: the column '%2' may be in a unit that is unknown. Rename it, or state its unit (in study.toml, %3).</source>
<translation>%1：“%2”列的单位可能无法识别。请重命名该列，或注明其单位（在 study.toml 中写 %3）。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/normalise.py" />
<source>%1: the column '%2' is in %3, and the study counts in %4. Convert the column, or remove that entry of [units].</source>
<translation>%1：“%2”列的单位是 %3，而研究使用 %4。请换算该列，或删除 [units] 中的相应条目。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/numbers.py" />
<source>%1: %2 '%3' could be %4 or %5. Write it so, or state the decimal mark: decimal = "." or ",".</source>
<translation>%1：%2“%3”可能是 %4，也可能是 %5。请明确写出，或声明小数点：decimal = "." 或 ","。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/numbers.py" />
<source>%1: %2 is '%3', so longitude and latitude are swapped. Exchange the two columns.</source>
<translation>%1：%2 为“%3”，说明经纬度写反了。请互换这两列。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/tables.py" />
<source>Cannot read %1 as a table; save it as %2.</source>
<translation>无法将 %1 读为表格；请另存为 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/tables.py" />
<source>Cannot read %1: %2. Close any program that has it open.</source>
<translation>无法读取 %1：%2。请关闭正在使用它的程序。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>read me</source>
<translation>说明</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>Any text, different in each row.</source>
<translation>任意文本，各行不得重复。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>Shown on the map.</source>
<translation>显示在地图上。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>candidate, open or closed; empty is candidate.</source>
<translation>candidate、open 或 closed；留空即 candidate。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>In degrees. For a map projection, name this column x.</source>
<translation>以度计。若为地图投影，请将此列命名为 x。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>In degrees. For a map projection, name this column y.</source>
<translation>以度计。若为地图投影，请将此列命名为 y。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>The id of a site.</source>
<translation>站点的编号。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>1 for one-way; empty is two-way.</source>
<translation>1 为单行；留空为双向。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>Replace the example's rows. Delete the sheets you do not need.</source>
<translation>请替换示例行，并删除不需要的工作表。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>One of %1.</source>
<translation>%1 之一。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>For the roles: %1.</source>
<translation>适用类型：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>A column for each commodity, whose name stands in place of the star.</source>
<translation>每种物资一列，用物资名称代替星号。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>Empty is no limit.</source>
<translation>留空表示不限。</translation>
</message>
<message>
<location filename="../../core/lognet/io/importing/template.py" />
<source>share, 0 to 1</source>
<translation>比例，0 到 1</translation>
</message>
<message>
<location filename="../../core/lognet/io/opening.py" />
<source>%1 is not a study. Open a %2 file, a folder that holds %3, or a benchmark file (%4).</source>
<translation>%1 不是研究。请打开 %2 文件、含有 %3 的文件夹或基准算例文件（%4）。</translation>
</message>
<message>
<location filename="../../core/lognet/io/opening.py" />
<source>%1 holds no %2; open the folder that does.</source>
<translation>%1 中没有 %2；请打开含有它的文件夹。</translation>
</message>
<message>
<location filename="../../core/lognet/io/opening.py" />
<source>There is no study at '%1'. Give a folder, a %2 file, a benchmark file, or the name of a sample: %3.</source>
<translation>“%1”处没有研究。请给出文件夹、%2 文件、基准算例文件或示例名称：%3。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/archive.py" />
<source>Cannot open %1, which is left as it is.</source>
<translation>无法打开 %1，该文件保持原样。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/archive.py" />
<source>Cannot open %1: %2.</source>
<translation>无法打开 %1：%2。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/archive.py" />
<source>It holds more than %1 files or %2 GB; if you trust it, unzip it and open the folder.</source>
<translation>其中的文件超过 %1 个或 %2 GB；如果信任它，请解压后打开文件夹。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/archive.py" />
<source>It is damaged, or is no LogNet file (%1); open an earlier copy.</source>
<translation>文件已损坏或不是 LogNet 文件（%1）；请打开较早的副本。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/archive.py" />
<source>It names '%1', which lies outside it; ask for a sound copy.</source>
<translation>它引用了自身之外的“%1”；请索取完好的副本。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/archive.py" />
<source>It must hold one %1; zip the folder of one study.</source>
<translation>其中必须恰有一个 %1；请压缩单个研究的文件夹。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/plan_check.py" />
<source>The plan does not fit the study '%1'; solve it again, or choose the study that the plan was made for.</source>
<translation>方案与研究“%1”不匹配；请重新求解，或选择生成该方案的研究。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/plan_check.py" />
<source>The study has no site '%1'.</source>
<translation>研究中没有站点“%1”。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/result_json.py" />
<source>%1 is not a result file; write one with lognet solve --out.</source>
<translation>%1 不是结果文件；请用 lognet solve --out 生成。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/runs.py" />
<source>%1 is damaged; remove that run's folder.</source>
<translation>%1 已损坏；请删除该运行的文件夹。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/runs.py" />
<source>it needs the inputs of run %1, which are missing; remove this run</source>
<translation>它需要运行 %1 的输入，但已缺失；请移除此运行</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/runs.py" />
<source>it is no run of the %1 model; remove it</source>
<translation>它不是 %1 模型的运行；请移除</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/saving.py" />
<source>%1 is among the samples, which stay as they are; save elsewhere.</source>
<translation>%1 位于示例之中，示例不可改动；请保存到别处。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/strict_csv.py" />
<source>%1 is not as LogNet wrote it; unzip the file and open the folder.</source>
<translation>%1 与 LogNet 写入时不同；请解压后打开文件夹。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_folder.py" />
<source>two scenarios are named '%1'; rename one</source>
<translation>有两个情景都名为“%1”；请重命名其中一个</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_folder.py" />
<source>'length_unit' is '%1'; enter %2</source>
<translation>“length_unit”为“%1”；请输入 %2</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_folder.py" />
<source>'shape' must be an area, written as POLYGON ((x y, x y, …))</source>
<translation>“shape”必须是面，写作 POLYGON ((x y, x y, …))</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_folder.py" />
<source>'points' must list one or more [x, y]</source>
<translation>“points”必须列出一个或多个 [x, y]</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_tables.py" />
<source>'%1' belongs with the file that it is about, as in %2</source>
<translation>“%1”应与它所说明的文件写在一起，如 %2</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_tables.py" />
<source>'%1' must name one file; only sites can come from several</source>
<translation>“%1”只能指定一个文件；只有站点可来自多个文件</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_tables.py" />
<source>'file' lies outside the study's folder; copy the file into it</source>
<translation>“file”位于研究文件夹之外；请将文件复制进来</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_tables.py" />
<source>'decimal' must be "." or ","</source>
<translation>“decimal”必须是 "." 或 ","</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_tables.py" />
<source>among %1</source>
<translation>在 %1 之中</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_tables.py" />
<source>%1 has no column %2%3. Add it; or name it in study.toml, as %4; or give all rows one value, as %5.</source>
<translation>%1 缺少 %2 列%3。请添加该列；或在 study.toml 中指定，如 %4；或为所有行填同一个值，如 %5。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_tables.py" />
<source>The lines of %1 are measured on the map. To count its lengths instead, set length_unit under [road_options].</source>
<translation>%1 的线按地图量算。要改用其长度值，请在 [road_options] 下设置 length_unit。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/study_tables.py" />
<source>Compared with the map, the column '%1' of %2 seems to be in %3, not km. State its unit: %4.</source>
<translation>与地图相比，%2 的“%1”列似乎以 %3 而非 km 为单位。请注明其单位：%4。</translation>
</message>
<message>
<location filename="../../core/lognet/io/project/sweep_json.py" />
<source>%1 is not a sweep file.</source>
<translation>%1 不是扫描文件。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/archives.py" />
<source>%1 is damaged, has a password or is no zip file (%2); pack it again.</source>
<translation>%1 已损坏、有密码或不是 zip 文件（%2）；请重新压缩。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/content.py" />
<source>%1 holds no %2 with anything in it; choose another file.</source>
<translation>%1 中没有非空的%2；请选择其他文件。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/content.py" />
<source>%1 holds the %2s %3; name one, as "%4#%5".</source>
<translation>%1 含有%2 %3；请指定一个，如 "%4#%5"。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/content.py" />
<source>%1 has no %2 '%3'. %4</source>
<translation>%1 没有%2“%3”。%4</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/delimited.py" />
<source>%1 is a workbook; end its name in .xlsx, .xls or .ods.</source>
<translation>%1 是工作簿；文件名应以 .xlsx、.xls 或 .ods 结尾。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/delimited.py" />
<source>%1, row %2: %3; check its quotation marks.</source>
<translation>%1 第 %2 行：%3；请检查引号。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/encodings.py" />
<source>save it as UTF-8, or state its encoding, such as encoding = "gbk"</source>
<translation>请另存为 UTF-8，或声明其编码，如 encoding = "gbk"</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/encodings.py" />
<source>%1, line %2 is not %3 text; %4.</source>
<translation>%1 第 %2 行不是 %3 文本；%4。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/encodings.py" />
<source>%1 is not a text file; save it as CSV in UTF-8.</source>
<translation>%1 不是文本文件；请另存为 UTF-8 编码的 CSV。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/encodings.py" />
<source>The encoding '%1' is unknown; enter UTF-8, GBK, Big5 or Windows-1252.</source>
<translation>未知编码“%1”；请输入 UTF-8、GBK、Big5 或 Windows-1252。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/encodings.py" />
<source>%1 is not in UTF-8, GBK, Big5 or Windows-1252; %2.</source>
<translation>%1 的编码不是 UTF-8、GBK、Big5 或 Windows-1252；%2。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/encodings.py" />
<source>%1 may be in GBK (%2) or in Big5 (%3); %4.</source>
<translation>%1 的编码可能是 GBK（%2），也可能是 Big5（%3）；%4。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/gdal.py" />
<source>The coordinate system of %1 is not written in UTF-8; remove its .prj file and state its crs, or export the layer again.</source>
<translation>%1 的坐标系不是用 UTF-8 写的；请删除其 .prj 文件并声明 crs，或重新导出图层。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/gdal.py" />
<source>Cannot read %1 (%2); export the layer again.</source>
<translation>无法读取 %1（%2）；请重新导出图层。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/graphml.py" />
<source>%1 has nodes without x and y; save it with OSMnx.</source>
<translation>%1 有节点缺少 x 和 y；请用 OSMnx 保存。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/graphml.py" />
<source>%1 is not valid GraphML (%2); save it again.</source>
<translation>%1 不是有效的 GraphML（%2）；请重新保存。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/graphml.py" />
<source>%1 holds no edges; save the graph again.</source>
<translation>%1 中没有边；请重新保存该图。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/graphml.py" />
<source>the edge from %1 to %2 is no line</source>
<translation>从 %1 到 %2 的边不是线</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/grid.py" />
<source>GEOMETRYCOLLECTION EMPTY</source>
<translation>GEOMETRYCOLLECTION EMPTY</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/grid.py" />
<source>%1 is empty; its first row must name the columns.</source>
<translation>%1 为空；其首行必须是列名。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/grid.py" />
<source>column %1</source>
<translation>第 %1 列</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/grid.py" />
<source>%1, row %2 has more cells than the header has names. Name the column, or put quotes round any text or number that holds a separator.</source>
<translation>%1 第 %2 行的单元格多于表头的列名。请为该列命名，或给含分隔符的文本或数字加上引号。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/grid.py" />
<source>%1 has two columns named '%2'; rename one.</source>
<translation>%1 有两列都名为“%2”；请重命名其中一列。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/grid.py" />
<source>%1: '%2' is not a shape; write it as LINESTRING (x y, x y), POINT (x y) or POLYGON ((x y, …)).</source>
<translation>%1：“%2”不是几何图形；请写成 LINESTRING (x y, x y)、POINT (x y) 或 POLYGON ((x y, …))。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/layers.py" />
<source>%1 holds no shapes; export the layer again.</source>
<translation>%1 中没有几何图形；请重新导出图层。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/layers.py" />
<source>%1 is not a %2 file; export the layer again.</source>
<translation>%1 不是 %2 文件；请重新导出图层。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/layers.py" />
<source>%1 refers to another file or address; export it as GeoJSON.</source>
<translation>%1 引用了其他文件或地址；请导出为 GeoJSON。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/layers.py" />
<source>%1 is not UTF-8, as GeoJSON must be; save it so.</source>
<translation>%1 不是 GeoJSON 要求的 UTF-8 编码；请以该编码保存。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/layers.py" />
<source>%1 holds no places; choose another file or folder.</source>
<translation>%1 中没有地点；请选择其他文件或文件夹。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/layers.py" />
<source>placemark id</source>
<translation>placemark id</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/limits.py" />
<source>%1 is not a file; give the name of one.</source>
<translation>%1 不是文件；请给出文件名。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/limits.py" />
<source>%1 is %2 MB, and the limit is %3 MB; cut it down to the area that you plan for.</source>
<translation>%1 有 %2 MB，上限为 %3 MB；请裁剪到规划区域。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/limits.py" />
<source>%1 unpacks to %2 MB, and the limit is %3 MB; save only the part that you need.</source>
<translation>%1 解压后有 %2 MB，上限为 %3 MB；请只保存所需部分。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/limits.py" />
<source>%1 is beyond the limit of %2 rows or %3 cells; save only the part that you need.</source>
<translation>%1 超过了 %2 行或 %3 个单元格的上限；请只保存所需部分。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/limits.py" />
<source>%1 has %2 roads, and the limit is %3; cut it down to the area that you plan for, or to the main roads.</source>
<translation>%1 有 %2 条道路，上限为 %3 条；请裁剪到规划区域，或只保留主要道路。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/osm.py" />
<source>%1 is not an OpenStreetMap file; download it again.</source>
<translation>%1 不是 OpenStreetMap 文件；请重新下载。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/osm.py" />
<source>highway IN %1</source>
<translation>highway IN %1</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/osm.py" />
<source>%1 holds no road to drive on; choose another extract.</source>
<translation>%1 中没有可行车的道路；请选择其他数据。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/shapefile.py" />
<source>%1 is cut short, or does not match its .shx and .dbf; copy all its files again, or export the layer again.</source>
<translation>%1 不完整，或与其 .shx、.dbf 不匹配；请重新复制全部文件，或重新导出图层。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/shapefile.py" />
<source>%1 needs %2%3 beside it; copy that file too.</source>
<translation>%1 需要同目录下的 %2%3；请一并复制。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/shapefile.py" />
<source>%1 is not in %2; state its encoding.</source>
<translation>%1 的编码不是 %2；请声明其编码。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/tntp.py" />
<source>%1 is not a TNTP network; give the file NAME_net.tntp.</source>
<translation>%1 不是 TNTP 网络；请提供 NAME_net.tntp 文件。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/tntp.py" />
<source>%1 says that it has %2 links, but lists %3; copy it again, or correct that number.</source>
<translation>%1 声明有 %2 条路段，实际列出 %3 条；请重新复制，或更正该数字。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/tntp.py" />
<source>%1, line %2: add node %3 to %4.</source>
<translation>%1 第 %2 行：请将节点 %3 加入 %4。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/tntp.py" />
<source>%1 lists no links; give a TNTP network file.</source>
<translation>%1 未列出路段；请提供 TNTP 网络文件。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/tntp.py" />
<source>%1, line %2 must start with %3 numbers.</source>
<translation>%1 第 %2 行必须以 %3 个数字开头。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/workbooks.py" />
<source>%1 is damaged, has a password or is no workbook (%2); open it in a spreadsheet program and save it again as .xlsx.</source>
<translation>%1 已损坏、有密码或不是工作簿（%2）；请用电子表格程序打开并另存为 .xlsx。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/workbooks.py" />
<source>%1: the formula in %2 has never been computed; open the file in a spreadsheet program and save it.</source>
<translation>%1：%2 中的公式从未计算过；请用电子表格程序打开并保存。</translation>
</message>
<message>
<location filename="../../core/lognet/io/readers/workbooks.py" />
<source>%1 seems to hold an error such as #N/A, which would be read as an empty cell; correct it, or save the file as .xlsx.</source>
<translation>%1 似乎含有 #N/A 之类的错误值，会被读成空单元格；请更正，或另存为 .xlsx。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>Reliability is %1, below the target of %2.</source>
<translation>可靠性为 %1，低于目标 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>No demand site can be served.</source>
<translation>没有可服务的需求点。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>%1 period</source>
<translation>%1 个周期</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>%1 periods</source>
<translation>%1 个周期</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>The plan has %1, and the study %2.</source>
<translation>方案有 %1，而研究有 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>The plan opens %1, which is no usable facility.</source>
<translation>方案开放了 %1，但它不是可用的设施。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>to</source>
<translation>至</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>The flow from %1 is in none of the study's periods.</source>
<translation>%1 的流量不属于研究的任何周期。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>There is no lane from %1 in period %2.</source>
<translation>第 %2 期没有 %1 的线路。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>%1 cannot flow from %2.</source>
<translation>%2 的流量不能为 %1。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>must be open</source>
<translation>必须开放</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>must be closed</source>
<translation>必须关闭</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>%1 %2 in period %3.</source>
<translation>%1 在第 %3 期%2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>gets %1 and needs %2</source>
<translation>得到 %1，但需要 %2</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>sends %1 and can send %2</source>
<translation>发出 %1，但只能发出 %2</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>receives %1 and sends %2</source>
<translation>收到 %1，却发出 %2</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/evaluate.py" />
<source>In period %1, %2 %3.</source>
<translation>第 %1 期，%2 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/explain.py" />
<source>Normal operation</source>
<translation>正常运作</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/explain.py" />
<source>Worst attack</source>
<translation>最坏攻击</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/explain.py" />
<source>No attack within the budget of %1 stops any delivery.</source>
<translation>预算 %1 以内的任何攻击都无法阻断配送。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/explain.py" />
<source>The worst attack spends %1 of %2 and leaves %3 %4 undelivered. It disables %5.</source>
<translation>最坏攻击花费 %1（预算 %2），造成 %3 %4 无法送达。被破坏的有 %5。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/explain.py" />
<source>Open only in reserve: %1.</source>
<translation>仅作为后备开放：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Network under attack</source>
<translation>受攻击的网络</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Total cost</source>
<translation>总成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Opening, running, handling and transport, over all periods.</source>
<translation>所有周期的开设、运营、处理和运输成本。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Cheapest</source>
<translation>成本最低</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Reliability</source>
<translation>可靠性</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>The share of all demand that can still be delivered after the worst attack.</source>
<translation>遭受最坏攻击后仍能送达的需求比例。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Most reliable</source>
<translation>最可靠</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Opening</source>
<translation>开设</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Paid again after a closure.</source>
<translation>关闭后重开需再次支付。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Running</source>
<translation>运营</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Handling</source>
<translation>处理</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Transport</source>
<translation>运输</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Openings</source>
<translation>开设次数</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Short under the worst attack</source>
<translation>最坏攻击下的缺货量</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>The attacker spends</source>
<translation>攻击者花费</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Share met</source>
<translation>满足率</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Share met under the worst attack</source>
<translation>最坏攻击下的满足率</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>When what is left is delivered as cheaply as can be.</source>
<translation>以最低成本配送剩余货物时。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Received</source>
<translation>收到</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Sent out</source>
<translation>发出</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Periods open</source>
<translation>开放周期数</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Periods disabled</source>
<translation>被破坏周期数</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Automatic</source>
<translation>自动</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Searches the front of cost against reliability, and proves it where that is quick.</source>
<translation>搜索成本与可靠性的前沿，若能很快证明则予以证明。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Exact</source>
<translation>精确</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Spends its time on proving the cheapest plan, then the rest of the front.</source>
<translation>先用时间证明成本最低的方案，再证明前沿的其余部分。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>supply sites</source>
<translation>供应点</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>demand sites</source>
<translation>需求点</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Facilities open</source>
<translation>开放的设施</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Facilities disabled</source>
<translation>被破坏的设施</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/model.py" />
<source>Demand met</source>
<translation>需求满足率</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/periods.py" />
<source>has the unknown status '%1'. %2</source>
<translation>的状态“%1”未知。%2</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/periods.py" />
<source>is no site. %1</source>
<translation>不是站点。%1</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/periods.py" />
<source>repeats the period of %1; keep one.</source>
<translation>与 %1 的周期重复；请只保留一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/periods.py" />
<source>%1 has the periods %2; number them from 1, without gaps.</source>
<translation>%1 的周期为 %2；请从 1 开始连续编号。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>%1 has no site with role 'centre' or 'warehouse'; add one.</source>
<translation>%1 中没有类型为“centre”或“warehouse”的站点；请添加。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>in period%1 %2</source>
<translation>（第 %2 期%1）</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>%1 is cut off%2, and is left out of the plans.</source>
<translation>%1 无法到达%2，未纳入方案。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>Reliability counts the demand that is cut off as not delivered. The reliability target applies only to the rest of the demand.</source>
<translation>可靠性把无法到达的需求计为未送达。可靠性目标只适用于其余需求。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>%1 can be disabled for nothing (%2); enter an attack_cost.</source>
<translation>有 %1可被无代价地破坏（%2）；请输入 attack_cost。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>%1 facility</source>
<translation>%1 个设施</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>%1 facilities</source>
<translation>%1 个设施</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>Every supply site is closed or lost; open or add one.</source>
<translation>所有供应点都已关闭或失效；请开放或添加一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>Every centre and warehouse is closed or lost; open or add one.</source>
<translation>所有物流中心和仓库都已关闭或失效；请开放或添加一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>No demand site can be reached by way of a centre or a warehouse.</source>
<translation>没有需求点可经物流中心或仓库到达。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>centres and warehouses</source>
<translation>物流中心和仓库</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/problem.py" />
<source>In period %1 the %2</source>
<translation>第 %1 期的%2</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/audit.py" />
<source>The heuristic attacker overstated reliability for %1 of the %2 checked exactly; %3 missed the target.</source>
<translation>在精确核验的 %2中，启发式攻击者高估了 %1 个的可靠性；%3 个未达目标。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/audit.py" />
<source>%1 leading design</source>
<translation>%1 个领先设计</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/audit.py" />
<source>%1 leading designs</source>
<translation>%1 个领先设计</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/audit.py" />
<source>Unchecked, the method would have chosen a design that costs %1 and seems %2 reliable, but is %3.</source>
<translation>若不核验，该方法会选出成本为 %1 的设计，其可靠性看似 %2，实为 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>How many of the best designs the odds learn from.</source>
<translation>概率模型从多少个最优设计中学习。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>How far the odds move towards those designs.</source>
<translation>概率向这些设计靠拢的幅度。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Attacker's population</source>
<translation>攻击者种群规模</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Attacks in a generation.</source>
<translation>每一代的攻击数。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Attacker's selected</source>
<translation>攻击者优选数</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>The attacks that it learns from.</source>
<translation>用于学习的攻击数。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Attacker's generations</source>
<translation>攻击者进化代数</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Against each design.</source>
<translation>针对每个设计。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Two-level EDA (published)</source>
<translation>双层 EDA（论文方法）</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Li, Huang and Sun: learns the odds that each facility is open, ever faster, against a heuristic attacker. The reliability shown is exact.</source>
<translation>Li、Huang 和 Sun：面对启发式攻击者，以渐增的速率学习各设施开放的概率。显示的可靠性是精确值。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Selected at first</source>
<translation>初始优选数</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Selected at last</source>
<translation>最终优选数</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Learning rate at first</source>
<translation>初始学习率</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Learning rate at last</source>
<translation>最终学习率</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>PBIL (baseline)</source>
<translation>PBIL（对照）</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>What the paper compares with: the odds learn at a steady rate.</source>
<translation>论文的对照方法：概率以固定速率学习。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Selected</source>
<translation>优选数</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Learning rate</source>
<translation>学习率</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>UMDA (baseline)</source>
<translation>UMDA（对照）</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>What the paper compares with: the odds are those of the best of the last generation.</source>
<translation>论文的对照方法：概率取自上一代的优秀个体。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Compact GA (baseline)</source>
<translation>紧致遗传算法（对照）</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>What the paper compares with: the odds take a step towards the better of two designs.</source>
<translation>论文的对照方法：概率向两个设计中较优者移动一步。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>Steps (K)</source>
<translation>步数 (K)</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/published/solvers.py" />
<source>How many steps take the odds from 0 to 1.</source>
<translation>概率从 0 变到 1 所需的步数。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/recourse.py" />
<source>Cost</source>
<translation>成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/recourse.py" />
<source>Opening, running, handling and transport.</source>
<translation>开设、运营、处理和运输。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/recourse.py" />
<source>What can be delivered if the worst attack comes on top of the damage.</source>
<translation>损毁之外再遭最坏攻击时仍能送达的比例。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/recourse.py" />
<source>Each period keeps its open facilities, and damage lasts through all periods. The flows are planned again: as much as can be delivered, as cheaply as can be.</source>
<translation>各周期保持其开放的设施，损毁持续所有周期。流量重新规划：尽量多送，并使成本最低。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Supply site</source>
<translation>供应点</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Logistics centre</source>
<translation>物流中心</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Warehouse</source>
<translation>仓库</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Capacity</source>
<translation>容量</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Handling cost</source>
<translation>处理成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>per t</source>
<translation>每吨</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Opening cost</source>
<translation>开设成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Running cost</source>
<translation>运营成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>per period</source>
<translation>每期</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Cost of an attack</source>
<translation>攻击成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Attacker's budget</source>
<translation>攻击者预算</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>What the attacker can spend over all periods. Disabling a facility for one period takes its attack_cost.</source>
<translation>攻击者在所有周期内可花费的总额。使一个设施失效一期需花费其 attack_cost。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>Reliability target</source>
<translation>可靠性目标</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/schema.py" />
<source>The share of all demand that must still be deliverable after the worst attack.</source>
<translation>遭受最坏攻击后仍须能送达的需求比例。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/solve.py" />
<source>The front is complete: each plan is proven cheapest for its reliability.</source>
<translation>前沿完整：每个方案均已证明是其可靠性下成本最低的。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/solve.py" />
<source>Each plan is proven cheapest for its reliability.</source>
<translation>已证明每个方案在其可靠性下成本最低。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/solve.py" />
<source>Period %1: %2</source>
<translation>第 %1 期：%2</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/solve.py" />
<source>The worst attack could not be worked out exactly in this time; search for longer.</source>
<translation>在此时间内无法精确求出最坏攻击；请延长搜索时间。</translation>
</message>
<message>
<location filename="../../core/lognet/models/attack/solve.py" />
<source>A reliability of %1 cannot be reached. With every facility open, an attacker with %2 leaves %3 of the demand deliverable; lower reliability to %4, or add facilities.</source>
<translation>无法达到 %1 的可靠性。即使开放所有设施，预算为 %2 的攻击者也会使可送达的需求只剩 %3；请将 reliability 降至 %4，或增加设施。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/infeasibility.py" />
<source>%1 can send %2 %3 and the demand is %4 %5: %6 %7 short. Add capacity or sites, or lower the demand.</source>
<translation>%1可发出 %2 %3，而需求为 %4 %5：缺 %6 %7。请增加容量或站点，或降低需求。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/infeasibility.py" />
<source>Even with every site open, %1 would be %2 %3 short. Add lanes that lead there, or capacity%4.</source>
<translation>即使开放所有站点，%1 仍缺 %2 %3。请添加通往那里的线路，或增加容量%4。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/infeasibility.py" />
<source>at %1</source>
<translation>位于 %1</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>Transport cost</source>
<translation>运输成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>The cost of moving a tonne one kilometre, on lanes that have no unit_cost of their own.</source>
<translation>在没有自身 unit_cost 的线路上，每吨每千米的运输成本。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>per t·km</source>
<translation>每 t·km</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>by link</source>
<translation>按连接</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>Parameter transport_cost is missing; enter the cost of a tonne-kilometre, or give every lane a unit_cost in a links table.</source>
<translation>缺少参数 transport_cost；请输入每吨千米的成本，或在连接表中为每条线路给出 unit_cost。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>Scenario '%1' cuts a lane that %2</source>
<translation>情景“%1”切断的线路%2</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>names the unknown site '%1'. %2</source>
<translation>引用了未知站点“%1”。%2</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>names a period, and this model has none; clear it.</source>
<translation>指定了周期，但此模型没有周期；请清除。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>is for period %1, and the last is %2; add it to a periods table.</source>
<translation>属于第 %1 期，但最后一期是第 %2 期；请将其加入周期表。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>repeats the lane of %1; keep one.</source>
<translation>与 %1 的线路重复；请只保留一条。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>leads from %1 to %2, which no lane can (lanes lead from %3); correct its ends.</source>
<translation>从 %1 通往 %2，不存在这样的线路（线路只能是 %3）；请更正其端点。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/lanes.py" />
<source>No open demand site in %1 has any demand; enter some.</source>
<translation>%1 中开放的需求点都没有需求；请输入需求。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/route_repair.py" />
<source>No other facility could take over its routes; add one.</source>
<translation>没有其他设施能接管其路径；请添加一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/route_repair.py" />
<source>That route cannot take this stop; choose one of the same kind.</source>
<translation>该路径不能接收此停靠点；请选择同类路径。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/route_repair.py" />
<source>No route could supply that facility; choose another.</source>
<translation>没有路径能为该设施供货；请另选一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/tiers.py" />
<source>one base</source>
<translation>一个基地</translation>
</message>
<message>
<location filename="../../core/lognet/models/common/tiers.py" />
<source>each base</source>
<translation>每个基地</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/driving.py" />
<source>has no open road from %1</source>
<translation>没有 %1 的通行道路</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/driving.py" />
<source>takes the unknown road %1</source>
<translation>经过未知道路 %1</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/driving.py" />
<source>takes road %1, which is closed</source>
<translation>经过已封闭的道路 %1</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/driving.py" />
<source>takes road %1, which does not join the one before</source>
<translation>经过的道路 %1 与前一条不相连</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/driving.py" />
<source>takes the one-way road %1 the wrong way</source>
<translation>在单行道 %1 上逆行</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/driving.py" />
<source>has roads that stop short of %1</source>
<translation>的道路未到达 %1</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/evaluate.py" />
<source>Route %1 %2.</source>
<translation>路径 %1 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/evaluate.py" />
<source>The plan opens %1, which is not a usable depot.</source>
<translation>方案开放了 %1，但它不是可用的配送中心。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/evaluate.py" />
<source>Route %1 starts at %2, which is not a usable depot.</source>
<translation>路径 %1 从 %2 出发，但它不是可用的配送中心。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/evaluate.py" />
<source>Route %1 calls at %2, which is not a customer to be served.</source>
<translation>路径 %1 停靠 %2，但它不是待服务的客户。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/evaluate.py" />
<source>Route %1 carries %2 in a vehicle of %3.</source>
<translation>路径 %1 载货 %2，而车辆容量为 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/evaluate.py" />
<source>%1 gets %2, and needs %3.</source>
<translation>%1 得到 %2，但需要 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/evaluate.py" />
<source>%1 gets %2 visits; it needs one.</source>
<translation>%1 被访问 %2 次；应为一次。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/evaluate.py" />
<source>%1 must be open.</source>
<translation>%1 必须开放。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/explain.py" />
<source>This plan carries no load over a road whose risk is uncertain.</source>
<translation>此方案不在风险不确定的道路上载货行驶。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/explain.py" />
<source>This plan carries loads over %1 of uncertain risk</source>
<translation>此方案载货经过 %1，其风险不确定</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/explain.py" />
<source>%1, and Γ = %2 covers them all. Its worst case cannot be exceeded while each road stays within its deviation.</source>
<translation>%1，Γ = %2 已将其全部覆盖。只要各道路不超出其偏差，就不会超过最坏情况。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/explain.py" />
<source>%1. With Γ = %2, the chance that its risk exceeds the worst case is at most %3 (Bertsimas and Sim 2004).</source>
<translation>%1。当 Γ = %2 时，风险超过最坏情况的概率至多为 %3 (Bertsimas and Sim 2004)。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/explain.py" />
<source>That assumes that each road's risk errs independently of the others, is as likely to be lower than recorded as higher by any amount, and stays within its deviation. It does not hold if one cause, such as fog or a festival, raises many roads at once.</source>
<translation>其前提是各道路的风险误差相互独立、关于记录值对称分布，且不超出其偏差。若大雾或节庆等同一原因使许多道路的风险同时升高，则该结论不成立。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Hazardous materials</source>
<translation>危险货物运输</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Depot</source>
<translation>配送中心</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Customer</source>
<translation>客户</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Risk</source>
<translation>风险</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>May be higher by</source>
<translation>可能高出</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Roads that may be riskier than recorded (Γ)</source>
<translation>风险可能高于记录的道路数 (Γ)</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>A plan's risk is what it would be if this many of its roads, the worst for it, were higher by their whole deviation. A fraction takes that part of one more.</source>
<translation>方案的风险按其最不利的这么多条道路都达到最大偏差来计算。小数部分表示再多一条道路的相应比例。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Vehicle capacity</source>
<translation>车辆容量</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>The most a vehicle carries. Each depot has as many as it needs.</source>
<translation>每辆车的最大载重。各配送中心的车辆数不限。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Cost per km, loaded</source>
<translation>载货每 km 成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>From the depot to the last customer of a route.</source>
<translation>从配送中心到路径上的最后一个客户。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Cost per km, empty</source>
<translation>空载每 km 成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>On the way home, which is the shortest and carries no risk.</source>
<translation>返程走最短路，且没有风险。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Cost per vehicle</source>
<translation>每车固定成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Paid once for each route.</source>
<translation>每条路径支付一次。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Deviation where none is given</source>
<translation>默认偏差</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>For a road with no deviation of its own: this share of its risk.</source>
<translation>对未给出偏差的道路，取其风险的这一比例。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Reach of an accident</source>
<translation>事故影响半径</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>With a population table, a road with no risk of its own puts the people within this distance of it at risk.</source>
<translation>有人口表时，未给出风险的道路以此距离内的人口作为风险。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Accidents per km driven</source>
<translation>每 km 事故率</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Turns the people near a road into the number that one pass is expected to harm: rate × length × people. Without it they are only counted, however short the road.</source>
<translation>将道路附近的人口换算为每次通行的期望受害人数：事故率 × 长度 × 人数。不填则只统计人数，与道路长短无关。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>not used</source>
<translation>未使用</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Worst-case risk</source>
<translation>最坏情况风险</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>The recorded risk of every loaded pass over a road, and the deviations of the Γ roads on which they add most.</source>
<translation>每次载货通行的记录风险之和，加上影响最大的 Γ 条道路的偏差。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Safest</source>
<translation>最安全</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Loaded and empty driving, and the vehicles.</source>
<translation>载货和空载行驶成本，以及车辆成本。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Nominal risk</source>
<translation>标称风险</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>With every road as recorded.</source>
<translation>所有道路均取记录值。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>With Γ roads at their worst.</source>
<translation>Γ 条道路取最坏值。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>With every road at its worst</source>
<translation>所有道路均取最坏值时</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Uncertain roads driven loaded</source>
<translation>载货经过的不确定道路</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Vehicles</source>
<translation>车辆数</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Driven loaded</source>
<translation>载货里程</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Driven empty</source>
<translation>空载里程</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Cost of loaded driving</source>
<translation>载货行驶成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Cost of empty driving</source>
<translation>空载行驶成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Cost of vehicles</source>
<translation>车辆成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Searches depots, orders and roads together, and proves the front of a small study.</source>
<translation>同时搜索配送中心、访问顺序和道路，并对小规模研究证明其前沿。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/model.py" />
<source>Risk of one loaded pass</source>
<translation>单次载货通行的风险</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/problem.py" />
<source>The hazmat model chooses roads, and the study has none; add a roads table.</source>
<translation>危险货物模型需要选择道路，但研究中没有道路；请添加道路表。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/problem.py" />
<source>%1 is not used: hazmat drives the roads.</source>
<translation>未使用 %1：危险货物模型沿道路行驶。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/problem.py" />
<source>Every depot is closed or lost; open or add one.</source>
<translation>所有配送中心都已关闭或失效；请开放或添加一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/problem.py" />
<source>No depot has open roads to and from any customer: %1.</source>
<translation>没有配送中心能经通行道路往返任何客户：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/problem.py" />
<source>No open customer in %1 has any demand; enter some.</source>
<translation>%1 中开放的客户都没有需求；请输入需求。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/problem.py" />
<source>can be reached, but no open road leads back to the depot</source>
<translation>可以到达，但没有通行的道路返回配送中心</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/problem.py" />
<source>cannot be reached from any depot</source>
<translation>无法从任何配送中心到达</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/problem.py" />
<source>%1 %2, so it is left out of the plans.</source>
<translation>%1 %2，因此未纳入方案。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/problem.py" />
<source>%1 needs %2 in one visit, which is %3 more than a vehicle carries; raise vehicle_capacity, or enter it as two customers.</source>
<translation>%1 需要一次送达 %2，比车辆容量多 %3；请调高 vehicle_capacity，或将其拆成两个客户。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>Crossover rate</source>
<translation>交叉概率</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>The chance that two parents exchange genes.</source>
<translation>两个父代交换基因的概率。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>Inversion rate</source>
<translation>逆转概率</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>The chance that a stretch of the depots is reversed, and likewise of the order.</source>
<translation>配送中心序列的一段被逆转的概率，访问顺序同理。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>Mutation rate</source>
<translation>变异概率</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>The chance that part of one leg takes new roads.</source>
<translation>某一路段的一部分改走新道路的概率。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>Tournament</source>
<translation>锦标赛规模</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>A parent is the best of this many.</source>
<translation>父代取这么多个体中的最优者。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>SPEA2 (published)</source>
<translation>SPEA2（论文方法）</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>Xiong and Ma (2017): evolves depots, orders and random ways, selected by strength.</source>
<translation>Xiong 和 Ma (2017)：进化配送中心、访问顺序和随机路线，按强度选择。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>Archive</source>
<translation>外部档案规模</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>How many solutions survive.</source>
<translation>保留多少个解。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>NSGA-II (baseline)</source>
<translation>NSGA-II（对照）</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/published/solvers.py" />
<source>What the paper compares with: the same operators, selected by rank and crowding.</source>
<translation>论文的对照方法：算子相同，按非支配等级和拥挤度选择。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/recourse.py" />
<source>Only the plan's depots are used. A leg over a closed road takes a detour, and the routes are searched again if a depot is lost or a vehicle is overloaded.</source>
<translation>只使用方案中的配送中心。遇封闭道路则绕行；若配送中心失效或车辆超载，则重新搜索路径。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/road_risk.py" />
<source>%1 has no column 'risk'; add it, or give a population table to derive risks from.</source>
<translation>%1 没有“risk”列；请添加该列，或提供人口表以推算风险。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/road_risk.py" />
<source>No risk is given for %1 (%2), so it counts as 0 there, and plans will favour them.</source>
<translation>有 %1未给出风险（%2），按 0 计算，方案会偏向这些道路。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/road_risk.py" />
<source>No road has a deviation, so Γ changes nothing; fill the column 'deviation', or set deviation_share.</source>
<translation>所有道路都没有偏差，因此 Γ 不起作用；请填写“deviation”列，或设置 deviation_share。</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/solve.py" />
<source>The front is exact: every best trade-off is among its %1</source>
<translation>前沿是精确的：所有最优权衡都在这 %1之中</translation>
</message>
<message>
<location filename="../../core/lognet/models/hazmat/solve.py" />
<source>, of which %1 are listed.</source>
<translation>，已列出其中 %1 个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>has no tier; enter 1 to %1.</source>
<translation>没有层级；请输入 1 至 %1。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>is in tier %1, but there are vehicles for %2</source>
<translation>属于第 %1 级，但只有 %2的车辆</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>%1 tier</source>
<translation>%1 个层级</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>%1 tiers</source>
<translation>%1 个层级</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>change it, or add a [[parameters.fleet]]</source>
<translation>请修改，或添加一个 [[parameters.fleet]]</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>%1 has no facility in tier %2; add one, or remove that tier's [[parameters.fleet]].</source>
<translation>%1 中没有第 %2 级的设施；请添加，或删除该级的 [[parameters.fleet]]。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>Driving costs nothing, so long routes count as no worse than short ones; enter a cost per km.</source>
<translation>行驶没有成本，因此长路线不会被视为比短路线差；请输入每公里成本。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>Tier %1's vehicles would need more than %2 trips; check that their capacity is in the same unit as the demand.</source>
<translation>第 %1 层的车辆需要超过 %2 个车次；请检查其载重是否与需求使用同一单位。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>Every facility of tier %1 is closed or lost; open or add one.</source>
<translation>第 %1 级的所有设施都已关闭或失效；请开放或添加一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>%1 is cut off, and is left out of the plans.</source>
<translation>%1 无法到达，未纳入方案。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/build.py" />
<source>No open road leads from tier %1 to any site below it.</source>
<translation>没有通行的道路从第 %1 级通往任何下级站点。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>The plan opens %1, which is not a usable facility.</source>
<translation>方案开放了 %1，但它不是可用的设施。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>Route %1 is in tier %2, which has no vehicles.</source>
<translation>路径 %1 属于第 %2 级，但该级没有车辆。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>Route %1 starts at %2, not in tier %3.</source>
<translation>路径 %1 从 %2 出发，但它不在第 %3 级。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>Route %1 calls at %2, which its tier does not serve.</source>
<translation>路径 %1 停靠 %2，但它不由该级服务。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>Route %1 cannot leave %2 at %3.</source>
<translation>路径 %1 不能在 %3 卸货 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>Route %1 carries %2, over %3.</source>
<translation>路径 %1 载货 %2，超过 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>Route %1 has a leg with no open road.</source>
<translation>路径 %1 有一段没有通行的道路。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>Route %1 is %2 km long, over %3 km.</source>
<translation>路径 %1 长 %2 km，超过 %3 km。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>%1 needs %2 vehicles, and has %3.</source>
<translation>%1 需要 %2 辆车，但只有 %3 辆。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>%1 has %2 suppliers; it may have one.</source>
<translation>%1 有 %2 个供货方；只允许一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>%1 gets %2 visits where one is allowed.</source>
<translation>%1 被访问 %2 次，但只允许一次。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>%1 gets %2 of its %3.</source>
<translation>%1 得到 %2，需求为 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>%1 sends %2, over its %3.</source>
<translation>%1 发出 %2，超过其容量 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/evaluate.py" />
<source>%1 receives %2 and sends %3.</source>
<translation>%1 收到 %2，却发出 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/infeasibility.py" />
<source>%1 is beyond every route: the shortest round trip is %2 km, %3 km over tier %4's max_km. Raise that, or add a facility nearer to it.</source>
<translation>%1 超出所有路径的范围：最短往返为 %2 km，比第 %4 级的 max_km 多 %3 km。请调高该值，或在其附近添加设施。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/infeasibility.py" />
<source>Add capacity or facilities to it</source>
<translation>请为该级增加容量或设施</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/infeasibility.py" />
<source>Its facilities are held back by their vehicles or by what can be brought to them: allow more or larger vehicles, longer routes, or split loads in the tier above</source>
<translation>该级设施受限于车辆或上级的供货：请允许更多或更大的车辆、更长的路径，或允许上级分批送货</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/infeasibility.py" />
<source>Tier %1 has too little capacity: it can send %2, and the demand is %3, so it is %4 short. %5.</source>
<translation>第 %1 级容量不足：可发出 %2，而需求为 %3，缺 %4。%5。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/infeasibility.py" />
<source>%1 needs %2</source>
<translation>%1 需要 %2</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/infeasibility.py" />
<source>%1, which is %2 more than a vehicle carries. Raise tier %3's vehicle capacity, or divide it into two sites.</source>
<translation>%1，比车辆容量多 %2。请调高第 %3 级的车辆容量，或将其拆成两个站点。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/infeasibility.py" />
<source>%1, which is %2 more than any one facility can send. Add capacity, or divide it into two sites.</source>
<translation>%1，比任何单个设施的发货能力多 %2。请增加容量，或将其拆成两个站点。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>The most a vehicle carries.</source>
<translation>每辆车的最大载重。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Longest route</source>
<translation>最长路径</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>The way home counts.</source>
<translation>包含返程。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Vehicles per facility</source>
<translation>每个设施的车辆数</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>How many routes each facility of this tier can run.</source>
<translation>该级每个设施可运行的路径数。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Cost of a trip</source>
<translation>每趟成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Cost per km</source>
<translation>每 km 成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Paid loaded or empty.</source>
<translation>载货或空载均需支付。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Cost per tonne-km</source>
<translation>每吨千米成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Paid for each tonne and each km that it is carried.</source>
<translation>按所运的每吨、每千米支付。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Several visits to a facility</source>
<translation>允许多次访问设施</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>A facility of the tier below may get its load in several trips. A customer never does.</source>
<translation>下级设施的货物可分多趟送达。客户则不可以。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Depots and routes</source>
<translation>选址与路径</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Tier</source>
<translation>层级</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>How many times the routes are driven for each payment of the opening costs.</source>
<translation>每支付一次开设成本，路径行驶多少次。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Round each leg's cost</source>
<translation>每段成本取整</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Benchmark files round the cost of every leg to a whole number.</source>
<translation>基准算例将每一段的成本取整。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Vehicles of tier</source>
<translation>车辆：层级</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>One kind for each tier, from the top.</source>
<translation>每级一种车辆，自上而下。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Opening the facilities, and driving the routes in every period.</source>
<translation>设施的开设成本，加上各周期的路径行驶成本。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Over all periods.</source>
<translation>所有周期合计。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Cost of trips</source>
<translation>发车成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Cost of distance</source>
<translation>里程成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Cost of tonne-km</source>
<translation>吨千米成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Driven each period</source>
<translation>每期里程</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Capacity used</source>
<translation>容量利用率</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>Races sets of open facilities, routing all tiers together for each.</source>
<translation>让多组开放设施相互竞争，并为每组同时规划各级路径。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/model.py" />
<source>the facilities of each tier from the top</source>
<translation>自上而下各级的设施</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/quantum.py" />
<source>No chain of direct round trips reaches %1; raise max_km.</source>
<translation>无法通过逐级直达往返到达 %1；请调高 max_km。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>Repair by</source>
<translation>修复方式</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>An overloaded facility sheds far clients sooner, and they go to near ones sooner. Random, which ignores distance, is the paper's baseline.</source>
<translation>超载的设施优先移出较远的客户，这些客户优先转给较近的设施。不考虑距离的随机修复是论文的对照方法。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>Quantum individuals</source>
<translation>量子个体数</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>By size, 1 or 2.</source>
<translation>按规模取 1 或 2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>Observations</source>
<translation>观测次数</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>Of each, each generation: 5 or 10.</source>
<translation>每个个体每代观测 5 或 10 次。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>Rotation</source>
<translation>旋转角</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>How far a qubit turns towards the best solution.</source>
<translation>量子比特向最优解旋转的幅度。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>Migration</source>
<translation>迁移周期</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>The generations between sharing the best solution.</source>
<translation>每隔多少代共享一次最优解。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>Routing population</source>
<translation>路径种群规模</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>By size, 50, 100 or 200.</source>
<translation>按规模取 50、100 或 200。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>Routing generations</source>
<translation>路径进化代数</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>The share of new orders that have two parents.</source>
<translation>由两个父代产生的新序列的比例。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>The share of new orders that have two clients swapped. The rest are copies.</source>
<translation>交换两个客户的新序列的比例。其余为复制。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>QEA-GA (published)</source>
<translation>QEA-GA（论文方法）</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/published/solvers.py" />
<source>Huang, Lu and Lian (2017): quantum-inspired location and allocation, and genetic routing.</source>
<translation>Huang、Lu 和 Lian (2017)：用量子进化算法选址和分配，用遗传算法规划路径。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/recourse.py" />
<source>Cost per period</source>
<translation>每周期成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/recourse.py" />
<source>One period's driving, and its share of the opening costs.</source>
<translation>一个周期的行驶成本，加上该周期分摊的开设成本。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/recourse.py" />
<source>Only the plan's facilities are used. The routes are kept, with detours, while they keep every limit. Otherwise they are searched again, and what does not fit is short. Shortage and cost are both for one period.</source>
<translation>只使用方案中的设施。只要仍满足所有限制，就保留原有路线并绕行。否则重新搜索路线，装不下的部分计为缺货。缺货量和成本都按一个周期计算。</translation>
</message>
<message>
<location filename="../../core/lognet/models/location_routing/solve.py" />
<source>No plan that keeps every limit was found in this time. Search for longer, or allow more capacity, more vehicles or longer routes.</source>
<translation>在此时间内未找到满足所有约束的方案。请延长搜索时间，或允许更大的容量、更多的车辆或更长的路径。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/build.py" />
<source>Satisfaction and inequity count the towns that are cut off as getting nothing. The least satisfaction and the least share apply only to the other towns.</source>
<translation>满意度和不公平度把无法到达的城镇计为一无所获。最低满意度和最低满足率只适用于其他城镇。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/build.py" />
<source>%1 has the column '%2', but no factory supplies '%3' (they supply %4); add a factory, or rename the column.</source>
<translation>%1 含有“%2”列，但没有工厂供应“%3”（现供应 %4）；请添加工厂，或重命名该列。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/build.py" />
<source>Every %1 is closed or lost; open or add one.</source>
<translation>所有%1都已关闭或失效；请开放或添加一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/build.py" />
<source>No town can be reached from a factory by way of a satellite.</source>
<translation>没有受灾点可从工厂经中转站到达。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>a usable factory</source>
<translation>可用的工厂</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>a usable satellite</source>
<translation>可用的中转站</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>a town in need</source>
<translation>有需求的受灾点</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>The plan opens %1, which is not %2.</source>
<translation>方案开放了 %1，但它不是%2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>Route %1 has tier %2; trucks are 1 and vans 2.</source>
<translation>路径 %1 的层级为 %2；卡车应为 1，货车应为 2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>Route %1 calls at %2, which is not %3.</source>
<translation>路径 %1 停靠 %2，但它不是%3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>Route %1 does not say which commodity it leaves at %2.</source>
<translation>路径 %1 未说明在 %2 卸下哪种物资。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>Route %1 cannot leave %2 of %3 at %4.</source>
<translation>路径 %1 不能在 %4 卸下 %2 的 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>The plan needs %1 %2s, and there are %3.</source>
<translation>方案需要 %1 辆%2，但只有 %3 辆。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>Route %1 carries %2 in a %3 of %4.</source>
<translation>路径 %1 载货 %2，而%3容量为 %4。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>Route %1 starts at a factory that has only %2.</source>
<translation>路径 %1 出发的工厂只有 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>Route %1 mixes commodities in one van.</source>
<translation>路径 %1 在一辆货车中混装了物资。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>%1 is served from %2 satellites; it needs one.</source>
<translation>%1 由 %2 个中转站服务；应为一个。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>%1 gets no visit for %2.</source>
<translation>%1 没有得到 %2 的配送。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>%1 receives %2 of %3 and sends %4.</source>
<translation>%1 收到 %2 的 %3，却发出 %4。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>%1 gets more %2 than it asked for.</source>
<translation>%1 得到的 %2 多于其需求。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>%1 gets %2 of its %3, below min_share.</source>
<translation>%1 的 %3 只得到 %2，低于 min_share。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/evaluate.py" />
<source>Satisfaction is %1, below %2.</source>
<translation>满意度为 %1，低于 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>every town needs a visit</source>
<translation>每个受灾点都需要配送</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>each commodity needs its own van</source>
<translation>每种物资都需要单独的货车</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>Too few vans: vans is %1, and %2. Raise vans to at least %3.</source>
<translation>货车太少：现有 %1 辆，而%2。请将 vans 调至至少 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>Too little supply of %1: min_share %2 needs %3, and there is %4. Add supply, or lower min_share to %5.</source>
<translation>%1 供应不足：min_share 为 %2 时需要 %3，现有 %4。请增加供应，或将 min_share 降至 %5。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>Too little supply for min_satisfaction %1. Add supply, or lower min_satisfaction to %2.</source>
<translation>供应量不足以达到 min_satisfaction %1。请增加供应，或将 min_satisfaction 降至 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>lower min_share</source>
<translation>调低 min_share</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>lower min_satisfaction to %1 or less</source>
<translation>将 min_satisfaction 降至 %1 或以下</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>Too few %1s: %2 can carry %3, and the floors need at least %4. Raise %5s to at least %6, raise %7_capacity, or %8.</source>
<translation>%1太少：%2可运 %3，而下限至少需要 %4。请将%5增至至少 %6 辆、提高%7容量，或%8。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>Too little satellite capacity: %1 in all, and the floors need at least %2. Add capacity, or %3.</source>
<translation>中转站容量不足：共 %1，而下限至少需要 %2。请增加容量，或%3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>%1 needs %2 in one visit to reach min_share, and a van carries %3. Raise van_capacity, or lower min_share.</source>
<translation>%1 需一次送达 %2 才能达到 min_share，而货车容量为 %3。请调高 van_capacity，或调低 min_share。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>Vans are too small: one visit of %1 to each town cannot reach min_satisfaction %2. Raise van_capacity, or lower min_satisfaction.</source>
<translation>货车太小：向每个受灾点配送一次 %1 无法达到 min_satisfaction %2。请调高 van_capacity，或调低 min_satisfaction。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>Trucks are too small: a factory sends one truck of %1 to each of %2, too little for the floors. Raise truck_capacity, add satellites, or lower min_satisfaction and min_share.</source>
<translation>卡车太小：工厂向 %2各派一辆容量为 %1 的卡车，不足以达到下限。请调高 truck_capacity、增加中转站，或调低 min_satisfaction 和 min_share。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>%1 satellite</source>
<translation>%1 个中转站</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>%1 satellites</source>
<translation>%1 个中转站</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>Too few trucks: each carries one commodity, so %1 cannot meet the floors. Raise trucks, or lower min_satisfaction and min_share.</source>
<translation>卡车太少：每辆只装一种物资，%1无法达到下限。请调高 trucks，或调低 min_satisfaction 和 min_share。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>%1 truck</source>
<translation>%1 辆卡车</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/infeasibility.py" />
<source>%1 trucks</source>
<translation>%1 辆卡车</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Disaster relief</source>
<translation>应急救灾</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Factory</source>
<translation>工厂</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Satellite</source>
<translation>中转站</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Town</source>
<translation>受灾点</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Commodity</source>
<translation>物资</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Supply</source>
<translation>供应量</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Demand for *</source>
<translation>* 的需求</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Trucks</source>
<translation>卡车数</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>How many trucks all factories have together. Each makes one round of satellites.</source>
<translation>所有工厂的卡车总数。每辆巡回中转站一趟。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Truck capacity</source>
<translation>卡车容量</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>The most a truck carries.</source>
<translation>每辆卡车的最大载重。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Vans</source>
<translation>货车数</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>How many vans all satellites have together. Each makes one round of towns.</source>
<translation>所有中转站的货车总数。每辆巡回受灾点一趟。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Van capacity</source>
<translation>货车容量</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>The most a van carries.</source>
<translation>每辆货车的最大载重。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Speed</source>
<translation>速度</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>The mean speed of trucks and vans.</source>
<translation>卡车和货车的平均速度。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Vans carry mixed loads</source>
<translation>货车可混装</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Otherwise a van carries one commodity, and a town gets a visit for each.</source>
<translation>否则每辆货车只装一种物资，受灾点的每种物资各需一次配送。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Least satisfaction</source>
<translation>最低满意度</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>No plan may meet less of the need than this, on average over towns and commodities. Automatic is 90% of what sharing the supply evenly would give.</source>
<translation>按受灾点和物资平均，方案满足的需求不得低于此值。“自动”取平均分配供应量所得结果的 90%。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Least share</source>
<translation>最低满足率</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Every town gets at least this part of its demand for every commodity.</source>
<translation>每个受灾点的每种物资至少得到其需求的这一比例。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Driving time</source>
<translation>行驶时间</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>The hours that all vehicles drive, returns included.</source>
<translation>所有车辆的行驶小时数，含返程。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Quickest</source>
<translation>最快</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Satisfaction</source>
<translation>满意度</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>The mean share of demand that is met, over towns and commodities.</source>
<translation>各受灾点、各物资需求满足率的平均值。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Most satisfying</source>
<translation>满意度最高</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Inequity</source>
<translation>不公平度</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>The variance over towns of the sum of their shares. At 0 all fare alike.</source>
<translation>各受灾点满足率之和的方差。为 0 时各地待遇相同。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Fairest</source>
<translation>最公平</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Trucks used</source>
<translation>所用卡车</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Truck distance</source>
<translation>卡车里程</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Vans used</source>
<translation>所用货车</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Van distance</source>
<translation>货车里程</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Delivered</source>
<translation>送达量</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Worst-off town gets</source>
<translation>最差受灾点满足率</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Room to deliver more</source>
<translation>尚可多送</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>The same supplies, satellites and fleets could deliver at most this much more.</source>
<translation>用同样的物资、中转站和车队，至多还能多送这么多。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Searches satellites and routes, and shares out the supplies exactly for each.</source>
<translation>搜索中转站和路径，并为每种组合精确分配物资。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Truck</source>
<translation>卡车</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/model.py" />
<source>Van</source>
<translation>货车</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>How far a mutation moves the amounts %1.</source>
<translation>变异使配送量%1移动的幅度。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>Offspring</source>
<translation>子代数</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>How many of a population breed in a generation.</source>
<translation>每一代中种群有多少个体参与繁殖。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>The chance that a pair of parents mutates.</source>
<translation>一对父代发生变异的概率。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>Pull of the best</source>
<translation>最优解的牵引</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>towards those of the best solution</source>
<translation>向最优解</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>Random push</source>
<translation>随机扰动</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>by the difference of two random solutions</source>
<translation>按两个随机解之差</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>Pull of the front</source>
<translation>前沿的牵引</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>towards those of a solution on the front</source>
<translation>向前沿上的某个解</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>Coevolution (published)</source>
<translation>协同进化（论文方法）</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>Guo, Zhu and Wang (2019): a population for each objective, with differential evolution and a shared archive.</source>
<translation>Guo、Zhu 和 Wang (2019)：每个目标一个种群，采用差分进化和共享档案。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>Elite</source>
<translation>精英数</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>How many of each population are offered to the archive.</source>
<translation>每个种群向档案提交多少个体。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>The most plans that are kept.</source>
<translation>最多保留的方案数。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>NSGA-III (baseline)</source>
<translation>NSGA-III（对照）</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/published/solvers.py" />
<source>What the paper compares with: one population, selected along reference directions.</source>
<translation>论文的对照方法：单一种群，沿参考方向选择。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/recourse.py" />
<source>Only the plan's satellites are used. Each town is owed the share that the plan gave it, and what one town cannot get goes to the others. The routes are kept if they still deliver that, and are otherwise searched again.</source>
<translation>只使用方案中的中转站。每个城镇应得到方案分给它的份额，某个城镇得不到的物资转给其他城镇。若原有路线仍能做到就予以保留，否则重新搜索。</translation>
</message>
<message>
<location filename="../../core/lognet/models/relief/solve.py" />
<source>No routes were found in this time that can carry enough to meet the floors. Search for longer, add vans or trucks, or lower min_satisfaction and min_share.</source>
<translation>在此时间内未找到运量足以达到下限的路径。请延长搜索时间、增加货车或卡车，或调低 min_satisfaction 和 min_share。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/conditions.py" />
<source>A guard scenario cannot change a site's id or role; remove that change.</source>
<translation>防范情景不能改变站点的 id 或角色；请删除该改动。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/conditions.py" />
<source>Scenario '%1': %2</source>
<translation>情景“%1”：%2</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/evaluate.py" />
<source>No link can be built from %1.</source>
<translation>无法建立 %1 的连接。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/evaluate.py" />
<source>The link from %1 has an end that is not open.</source>
<translation>%1 的连接有一端未开放。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/evaluate.py" />
<source>The link from %1 is listed %2 times.</source>
<translation>%1 的连接被列出 %2 次。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/evaluate.py" />
<source>Goods flow from %1 without a link.</source>
<translation>%1 有货物流动，但没有连接。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/evaluate.py" />
<source>%1 gets %2 and needs %3.</source>
<translation>%1 得到 %2，但需要 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/exact.py" />
<source>Limits on time</source>
<translation>时间上限的个数</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/exact.py" />
<source>The cheapest plan is sought under this many limits, spread along the front.</source>
<translation>在沿前沿分布的这么多个时间上限下，分别寻找成本最低的方案。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/exact.py" />
<source>The cheapest plan is proven under %1 of %2 limits on time.</source>
<translation>%2 个时间上限中，有 %1 个已证明成本最低的方案。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/exact.py" />
<source>No plan is 0.01% quicker than the quickest here.</source>
<translation>没有方案能比这里最快的再快 0.01%。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/exact.py" />
<source>The study is too large for the mixed-integer program; use the solver auto.</source>
<translation>此研究对混合整数规划而言规模过大；请使用自动求解器。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>Worst damage: %1</source>
<translation>最坏损毁：%1</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>none that matters</source>
<translation>没有实质影响</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>%1 %2 lost</source>
<translation>%1 损失 %2</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>%1 %2 short at %3</source>
<translation>%3 缺货 %1 %2</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>The worst damage is: %1. Operation then costs %2 instead of %3, with %4.</source>
<translation>最坏损毁为：%1。此时运作成本由 %3 变为 %2，%4。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>all demand met</source>
<translation>需求全部满足</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>The worst case leaves %1 %2 short only because the penalty is lower than the cost of delivery. A stress test delivers it.</source>
<translation>最坏情况中有 %1 %2 缺货，只是因为缺货惩罚低于配送成本。压力测试会把这部分送达。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>The cost under the worst damage includes a penalty of %1 for the sites that are cut off. The total cost leaves that out.</source>
<translation>最坏损毁下的成本包含无法到达站点的缺货惩罚 %1。总成本不含这部分。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>%1 of %2 %3 by for damage.</source>
<translation>%1（共 %2 条）为应对损毁而备用%3。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>%1 link</source>
<translation>%1 条连接</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>%1 links</source>
<translation>%1 条连接</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/explain.py" />
<source>Open, and idle on a normal day: %1.</source>
<translation>已开放但平时闲置：%1。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Damage-proof network</source>
<translation>抗损毁网络</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Building, normal operation, and operation under the worst damage by its weight.</source>
<translation>建设成本、正常运作成本，加上按权重计的最坏损毁下的运作成本。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Operating time</source>
<translation>运作时间</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>The hours that all trucks drive and all goods are handled on a normal day.</source>
<translation>平时所有卡车行驶和所有货物处理的小时数。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Cost to build</source>
<translation>建设成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Facilities and links.</source>
<translation>设施和连接。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Cost of normal operation</source>
<translation>正常运作成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Cost under the worst damage</source>
<translation>最坏损毁下的成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>The cheapest operation over the built links, with penalties for shortages.</source>
<translation>在已建连接上成本最低的运作方式，含缺货惩罚。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Short under the worst damage</source>
<translation>最坏损毁下的缺货量</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Links built</source>
<translation>已建连接</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Standby links</source>
<translation>备用连接</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Used only under damage.</source>
<translation>仅在损毁时使用。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Truckloads</source>
<translation>运输车次</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Driving</source>
<translation>行驶</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Share met under the worst damage</source>
<translation>最坏损毁下的满足率</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Searches the front of cost against time, and proves or bounds its cheap end.</source>
<translation>搜索成本与时间的前沿，并对低成本一端给出证明或界。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Proves the cheapest plan, then the cheapest under limits on time. For small studies.</source>
<translation>先证明成本最低的方案，再证明各时间上限下成本最低的方案。适用于小规模研究。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>transit sites</source>
<translation>中转点</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Cost of operation</source>
<translation>运作成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>With penalties for shortages.</source>
<translation>含缺货惩罚。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/model.py" />
<source>Traditional design</source>
<translation>传统设计</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/problem.py" />
<source>No demand site can be reached from a supply site; add lanes, or raise max_link_km.</source>
<translation>没有需求点可从供应点到达；请添加线路，或调高 max_link_km。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/problem.py" />
<source>The supply sites</source>
<translation>供应点</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/problem.py" />
<source>There is no penalty for a shortage at %1, so nothing is delivered there under damage; enter one.</source>
<translation>%1 没有缺货惩罚，因此损毁时不会向那里送货；请输入惩罚值。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/evolve.py" />
<source>Even with every facility open, the lanes cannot meet the demand.</source>
<translation>即使开放所有设施，现有线路也无法满足需求。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>The chance that two parents exchange facilities.</source>
<translation>两个父代交换设施的概率。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>The chance that one facility opens or closes.</source>
<translation>某个设施开放或关闭的概率。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Judges</source>
<translation>比较集比例</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>The share of the population that two rivals are compared to.</source>
<translation>用来与两个竞争个体比较的种群比例。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Niche radius</source>
<translation>小生境半径</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Solutions crowd each other within this share of the objectives' ranges.</source>
<translation>相距在目标范围的这一比例以内的解视为相互拥挤。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Clustered generations</source>
<translation>聚类代数</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>How many breed by cluster.</source>
<translation>按聚类繁殖的代数。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Clusters</source>
<translation>聚类数</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>How many groups the population is divided into.</source>
<translation>种群被分成多少组。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Crossover across clusters</source>
<translation>类间交叉概率</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>The rate for unlike parents.</source>
<translation>父代不同类时的概率。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Crossover within a cluster</source>
<translation>类内交叉概率</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>The rate for like parents.</source>
<translation>父代同类时的概率。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Neighbours</source>
<translation>邻域解数</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Repairs tried in each round of link search.</source>
<translation>每轮连接搜索尝试的修复次数。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Links changed</source>
<translation>改动的连接数</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>The most that a round cuts, and that a repair builds.</source>
<translation>每轮最多切断、每次修复最多新建的连接数。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Patience</source>
<translation>容忍轮数</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Link search ends after so many failed rounds.</source>
<translation>连接搜索在失败这么多轮后结束。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>NPGA with LNS (published)</source>
<translation>NPGA + LNS（论文方法）</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>Shi, Ma and Ma (2023): evolves the open facilities by cluster, and searches their links.</source>
<translation>Shi、Ma 和 Ma (2023)：按聚类进化开放的设施，并用大邻域搜索其连接。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>NPGA (baseline)</source>
<translation>NPGA（对照）</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>What the paper compares with: niched tournaments, with random links.</source>
<translation>论文的对照方法：小生境锦标赛，连接随机生成。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/published/solvers.py" />
<source>What the paper compares with: selection by rank and crowding, with random links.</source>
<translation>论文的对照方法：按非支配等级和拥挤度选择，连接随机生成。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/recourse.py" />
<source>Building, operating and penalties.</source>
<translation>建设、运作和惩罚成本。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/recourse.py" />
<source>The facilities and links stay as built. The flows are planned again: as much as can be delivered, at the least cost with the penalties for shortages.</source>
<translation>设施和连接保持建成时的样子。流量重新规划：尽可能多地送达，并使含缺货惩罚的成本最低。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Transit site</source>
<translation>中转点</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Handling time</source>
<translation>处理时间</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Penalty for a shortage</source>
<translation>缺货惩罚</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Facilities that may be damaged at once (Γ)</source>
<translation>可能同时损毁的设施数 (Γ)</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>The plan is priced under the worst choice of this many of its open facilities.</source>
<translation>方案按其开放设施中最不利的这么多个同时损毁来计价。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Damage levels</source>
<translation>损毁等级</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>The shares of its capacity that a damaged facility may lose. The highest is the worst.</source>
<translation>受损设施可能损失的容量比例。最大者即最坏情况。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Weight of the worst damage</source>
<translation>最坏损毁的权重</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>How much operating under the worst damage counts beside normal operation. At 0 the design ignores damage.</source>
<translation>最坏损毁下的运作成本相对于正常运作的权重。为 0 时设计不考虑损毁。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Trunk rate</source>
<translation>干线费率系数</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Transport into a transit site costs this many times the usual rate.</source>
<translation>运入中转点的运费是普通费率的这么多倍。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>The cost of passing a tonne through a transit site.</source>
<translation>每吨货物经过中转点的成本。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Cost of a link</source>
<translation>连接成本</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>What it costs to build a link, whether it is used every day or stands by.</source>
<translation>建立一条连接的成本，无论日常使用还是备用。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>Longest link</source>
<translation>最长连接</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>No longer link may be built.</source>
<translation>不得建立比这更长的连接。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/schema.py" />
<source>The mean speed of a truck.</source>
<translation>卡车的平均速度。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/solve.py" />
<source>A shortage cannot be avoided, and its penalty is so large that the other costs are lost in rounding. A cheaper design may exist; lower the penalties to find it.</source>
<translation>缺货无法避免，而其惩罚过大，使其他成本淹没在舍入误差中。可能存在更便宜的设计；请降低缺货惩罚后再求解。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/solve.py" />
<source>This plan has no standby links: the worst damage to a design that has them could not be worked out exactly in this time. Search for longer, or lower gamma.</source>
<translation>此方案没有备用连接：在此时间内无法精确求出含备用连接的设计的最坏损毁。请延长搜索时间，或调低 gamma。</translation>
</message>
<message>
<location filename="../../core/lognet/models/robust_network/solve.py" />
<source>The worst damage to %1 facilities could not be worked out exactly in this time; search for longer, or lower gamma.</source>
<translation>在此时间内无法精确求出 %1 个设施的最坏损毁；请延长搜索时间，或调低 gamma。</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/dask.py" />
<source>A scheduler needs Dask. Install it with: pip install 'lognet[cluster]'</source>
<translation>使用调度器需要 Dask。安装命令：pip install 'lognet[cluster]'</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/dask.py" />
<source>'%1' is no scheduler's address; write it as tcp://HOST:PORT, as dask scheduler prints it.</source>
<translation>“%1”不是调度器地址；请按 dask scheduler 的输出写成 tcp://HOST:PORT。</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/dask.py" />
<source>No Dask scheduler answers at %1. Check the address and that dask scheduler is running, or leave the address out to use this computer.</source>
<translation>%1 处没有 Dask 调度器响应。请检查地址并确认 dask scheduler 正在运行，或留空以使用本机。</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/dask.py" />
<source>The scheduler at %1 has no workers. Start some with: dask worker %2</source>
<translation>%1 处的调度器没有工作进程。启动命令：dask worker %2</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/dask.py" />
<source>A worker or the scheduler lacks LogNet; install it on each of them.</source>
<translation>某个工作进程或调度器未安装 LogNet；请逐一安装。</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/dask.py" />
<source>The scheduler at %1 stopped answering. Start it again, or leave the address out to use this computer.</source>
<translation>%1 处的调度器已停止响应。请重新启动它，或将地址留空以使用本机。</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/executor.py" />
<source>It failed unexpectedly (%1: %2).</source>
<translation>意外失败（%1：%2）。</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/executor.py" />
<source>A worker has LogNet %1; install %2 on every worker.</source>
<translation>某个工作进程的 LogNet 版本为 %1；请在所有工作进程上安装 %2。</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/executor.py" />
<source>run from source</source>
<translation>从源代码运行</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/local.py" />
<source>Its process ended twice without an answer; it may need more memory.</source>
<translation>其进程两次无结果退出；可能需要更多内存。</translation>
</message>
<message>
<location filename="../../core/lognet/parallel/local.py" />
<source>Cannot work with %1 workers; enter 1 or more.</source>
<translation>无法使用 %1 个工作进程；请输入不小于 1 的数。</translation>
</message>
<message>
<location filename="../../core/lognet/search/evolutionary/generations.py" />
<source>%1 of its %2</source>
<translation>%1/%2</translation>
</message>
<message>
<location filename="../../core/lognet/search/evolutionary/generations.py" />
<source>%1 generation</source>
<translation>%1 代</translation>
</message>
<message>
<location filename="../../core/lognet/search/evolutionary/generations.py" />
<source>%1 generations</source>
<translation>%1 代</translation>
</message>
<message>
<location filename="../../core/lognet/search/evolutionary/generations.py" />
<source>The time limit ended the method after %1.</source>
<translation>因达到时间上限，该方法在完成 %1后结束。</translation>
</message>
<message>
<location filename="../../core/lognet/search/evolutionary/generations.py" />
<source>This method met no plan that keeps every limit in %1; run more, or try the solver auto.</source>
<translation>该方法在 %1内未遇到满足所有约束的方案；请增加代数，或试用自动求解器。</translation>
</message>
<message>
<location filename="../../core/lognet/search/evolutionary/settings.py" />
<source>by size</source>
<translation>按规模</translation>
</message>
<message>
<location filename="../../core/lognet/search/evolutionary/settings.py" />
<source>How many solutions evolve together.</source>
<translation>共同进化的解的个数。</translation>
</message>
<message>
<location filename="../../core/lognet/search/evolutionary/settings.py" />
<source>The method ends after this many, unless the time limit comes first.</source>
<translation>该方法在这么多代后结束，除非先达到时间上限。</translation>
</message>
<message>
<location filename="../../core/lognet/search/evolutionary/settings.py" />
<source>Generations</source>
<translation>进化代数</translation>
</message>
<message>
<location filename="../../core/lognet/search/proof.py" />
<source>The cheapest plan is at most %1 dearer than the optimum.</source>
<translation>成本最低的方案比最优值至多高 %1。</translation>
</message>
<message>
<location filename="../../core/lognet/search/proof.py" />
<source>Only %1 of the %2 plans on the front are listed: both ends, and others spread evenly between them.</source>
<translation>前沿上共有 %2 个方案，这里只列出 %1 个：两端的方案，以及均匀分布在其间的方案。</translation>
</message>
<message>
<location filename="../../core/lognet/study/cache.py" />
<source>Arguments</source>
<translation>Arguments</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>add it, or rename '%1'</source>
<translation>请添加，或重命名“%1”</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>add it</source>
<translation>请添加</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>%1 has no column '%2'; %3.</source>
<translation>%1 没有“%2”列；%3。</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>The column '%1' of %2 is not used. If it means '%3', rename it.</source>
<translation>%2 的“%1”列未被使用。若它指的是“%3”，请重命名。</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>has the same id as %1; change one of them.</source>
<translation>与 %1 的编号相同；请修改其中一个。</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>has no '%1'; enter a site's id.</source>
<translation>缺少“%1”；请输入站点编号。</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>has %1 '%2'</source>
<translation>的%1为“%2”</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>has no %1</source>
<translation>缺少%1</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>has %1 %2</source>
<translation>的%1为 %2</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>%1; enter %2.</source>
<translation>%1；请输入%2。</translation>
</message>
<message>
<location filename="../../core/lognet/study/cells.py" />
<source>this row</source>
<translation>此行</translation>
</message>
<message>
<location filename="../../core/lognet/study/formatting.py" />
<source>%1 more</source>
<translation>另外 %1 个</translation>
</message>
<message>
<location filename="../../core/lognet/study/formatting.py" />
<source>There is none to choose from.</source>
<translation>没有可选项。</translation>
</message>
<message>
<location filename="../../core/lognet/study/formatting.py" />
<source>Choose from %1.</source>
<translation>请从 %1 中选择。</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>'%1' sets no parameter; write it as NAME=VALUE.</source>
<translation>“%1”未设置任何参数；请写成 NAME=VALUE。</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>value = %1</source>
<translation>value = %1</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>Cannot set %1: the study has no %2 %3.</source>
<translation>无法设置 %1：研究中没有 %2 %3。</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>It names a table, so it must stand above [parameters] in study.toml.</source>
<translation>它指定的是数据表，在 study.toml 中须写在 [parameters] 之前。</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>Unknown parameter '%1%2'. %3</source>
<translation>未知参数“%1%2”。%3</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>Parameter %1 (%2) is missing; enter %3.</source>
<translation>缺少参数 %1（%2）；请输入%3。</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>Parameter %1 is %2; enter %3.</source>
<translation>参数 %1 为 %2；请输入%3。</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>above %1 and up to %2</source>
<translation>大于 %1 且不大于 %2</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>above %1</source>
<translation>大于 %1</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>a share %1 (in a file, 0.5 is 50%)</source>
<translation>比例（%1；在文件中 0.5 即 50%）</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>a number %1</source>
<translation>数字（%1）</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>a whole number %1</source>
<translation>整数（%1）</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>a list of numbers %1 (in a file or command, as [0.5, 1])</source>
<translation>数字列表（%1；在文件或命令中写作 [0.5, 1]）</translation>
</message>
<message>
<location filename="../../core/lognet/study/parameters.py" />
<source>one or more [[parameters.%1]] sections</source>
<translation>一个或多个 [[parameters.%1]] 段</translation>
</message>
<message>
<location filename="../../core/lognet/study/scenarios.py" />
<source>Scenario '%1'</source>
<translation>情景“%1”</translation>
</message>
<message>
<location filename="../../core/lognet/study/scenarios.py" />
<source>%1 names the unknown site '%2'. %3</source>
<translation>%1引用了未知站点“%2”。%3</translation>
</message>
<message>
<location filename="../../core/lognet/study/scenarios.py" />
<source>%1 damages roads, but the study has none; add a roads table.</source>
<translation>%1损毁了道路，但研究中没有道路；请添加道路表。</translation>
</message>
<message>
<location filename="../../core/lognet/study/scenarios.py" />
<source>%1 has zones, but damages no site or road. Paint a zone over some, or list them under the scenario's sites and roads.</source>
<translation>%1有损毁区域，但未损毁任何站点或道路。请在站点或道路上绘制区域，或将它们列入该情景的 sites 和 roads。</translation>
</message>
<message>
<location filename="../../core/lognet/study/scenarios.py" />
<source>%1 sets the unknown column '%2'. %3</source>
<translation>%1设置了未知的列“%2”。%3</translation>
</message>
<message>
<location filename="../../core/lognet/study/scenarios.py" />
<source>The study's [units] only renames units, so the column '%1' is not converted. To have it converted, state its unit with its file.</source>
<translation>研究的 [units] 只更改单位的名称，因此“%1”列未作换算。如需换算，请随其文件注明单位。</translation>
</message>
<message>
<location filename="../../core/lognet/study/scenarios.py" />
<source>%1 under '%2'</source>
<translation>%1（情景“%2”）</translation>
</message>
<message>
<location filename="../../core/lognet/study/schema.py" />
<source>Junction</source>
<translation>路口</translation>
</message>
<message>
<location filename="../../core/lognet/study/schema.py" />
<source>Parameter</source>
<translation>参数</translation>
</message>
<message>
<location filename="../../core/lognet/study/schema.py" />
<source>Unserved at cut-off sites</source>
<translation>无法到达站点的未服务需求</translation>
</message>
<message>
<location filename="../../core/lognet/study/schema.py" />
<source>The demand of sites that are lost or that no facility can reach. The plan does not serve them, so its cost, time and risk leave them out.</source>
<translation>已损毁或任何设施都无法到达的站点的需求。方案不为它们服务，因此其成本、时间和风险都不含这些站点。</translation>
</message>
<message>
<location filename="../../core/lognet/study/schema.py" />
<source>Best</source>
<translation>最优</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>is closed</source>
<translation>已关闭</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>has no demand</source>
<translation>没有需求</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>%1 %2, and is left out.</source>
<translation>%1 %2，已略去。</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>%1 is lost in this scenario, so its demand is not served.</source>
<translation>%1 在此情景中已损毁，因此其需求未获服务。</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>Every site with demand is lost in this scenario.</source>
<translation>在此情景中，所有有需求的站点都已损毁。</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>No open site in %1 has any demand; enter some.</source>
<translation>%1 中开放的站点都没有需求；请输入需求。</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>%1 has no site with role '%2'; add one.</source>
<translation>%1 中没有类型为“%2”的站点；请添加。</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>has no id; give it one.</source>
<translation>没有编号；请填写。</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>has the unknown %1 '%2'</source>
<translation>的%1“%2”未知</translation>
</message>
<message>
<location filename="../../core/lognet/study/sites.py" />
<source>has no %1; enter one.</source>
<translation>缺少%1；请输入。</translation>
</message>
<message>
<location filename="../../core/lognet/study/study.py" />
<source>%1 has no scenario '%2'. %3</source>
<translation>%1 没有情景“%2”。%3</translation>
</message>
<message>
<location filename="../../core/lognet/study/table.py" />
<source>%1, row %2</source>
<translation>%1 第 %2 行</translation>
</message>
<message>
<location filename="../../resources/lessons/attacker-and-defender.toml" />
<source>Attacker against defender</source>
<translation>攻击者与防御者</translation>
</message>
<message>
<location filename="../../resources/lessons/attacker-and-defender.toml" />
<source>No attacker</source>
<translation>没有攻击者</translation>
</message>
<message>
<location filename="../../resources/lessons/attacker-and-defender.toml" />
<source>With nobody to fear, the carrier opens just enough in each quarter, and everything is delivered. Move the period slider above the map to see facilities open and close with the seasons.</source>
<translation>无所顾忌时，承运商每个季度只开放刚好够用的设施，货物全部送达。拖动地图上方的周期滑块，看设施如何随季节开放和关闭。</translation>
</message>
<message>
<location filename="../../resources/lessons/attacker-and-defender.toml" />
<source>Attacked</source>
<translation>遭到攻击</translation>
</message>
<message>
<location filename="../../resources/lessons/attacker-and-defender.toml" />
<source>An attacker sees the whole plan, and has 900 to spend on disabling facilities, a quarter at a time. The map shows the quarter that suffers most. Reliability is the share of the year's demand that can still be delivered.</source>
<translation>攻击者能看到整个方案，并有 900 的预算用来破坏设施，每次使其失效一个季度。地图显示受损最重的季度。可靠性是全年需求中仍能送达的比例。</translation>
</message>
<message>
<location filename="../../resources/lessons/attacker-and-defender.toml" />
<source>Defended</source>
<translation>设防</translation>
</message>
<message>
<location filename="../../resources/lessons/attacker-and-defender.toml" />
<source>The defender moves first, knowing that the attacker will answer as well as anyone can. This is the cheapest plan found that keeps 65% whatever the answer is. The Schedule tab shows where the blows fall.</source>
<translation>防御者先行动，并且知道攻击者会作出最优回应。在找到的方案中，这是无论对方如何回应都能保住 65% 的最低成本方案。“排期”选项卡显示打击落在何处。</translation>
</message>
<message>
<location filename="../../resources/lessons/attacker-and-defender.toml" />
<source>Target 80%</source>
<translation>目标 80%</translation>
</message>
<message>
<location filename="../../resources/lessons/attacker-and-defender.toml" />
<source>More reliability takes more facilities than the attacker can pay to disable. Each point in Trade-offs is the price of a further step. Raise the attacker's budget with the slider below, and watch their reliability fall.</source>
<translation>要提高可靠性，设施就得多到攻击者无力全部瘫痪。“权衡”中的每个点都是再进一步的代价。用下方的滑块调高攻击者预算，看它们的可靠性如何下降。</translation>
</message>
<message>
<location filename="../../resources/lessons/location-and-routing.toml" />
<source>Why location and routing belong together</source>
<translation>为什么选址与路径要一起考虑</translation>
</message>
<message>
<location filename="../../resources/lessons/location-and-routing.toml" />
<source>Depots alone</source>
<translation>只管选址</translation>
</message>
<message>
<location filename="../../resources/lessons/location-and-routing.toml" />
<source>Suppose that one office chooses the depots and another plans the rounds. The first is judged on what it builds, so we count no days of driving at all. It finds the cheapest depots that can hold the demand and reach every shop.</source>
<translation>设想一个部门负责选址，另一个部门负责规划路径。前者只按建设成本考核，所以完全不计行驶天数。它会找出能容纳需求、又能到达每家门店的最便宜的配送中心。</translation>
</message>
<message>
<location filename="../../resources/lessons/location-and-routing.toml" />
<source>Then routes</source>
<translation>再定路径</translation>
</message>
<message>
<location filename="../../resources/lessons/location-and-routing.toml" />
<source>Those depots are now fixed, and the second office plans the best rounds that it can for 365 days. Look at how far the vehicles must go, and at what the year costs in all.</source>
<translation>现在配送中心已经固定，第二个部门为 365 天规划尽可能好的路径。看看车辆要跑多远，全年一共要花多少钱。</translation>
</message>
<message>
<location filename="../../resources/lessons/location-and-routing.toml" />
<source>Together</source>
<translation>联合优化</translation>
</message>
<message>
<location filename="../../resources/lessons/location-and-routing.toml" />
<source>Now depots and rounds are chosen together. More is spent on opening, and the year costs less. In Trade-offs each point is another set of depots: the cheapest to open is not the cheapest to own.</source>
<translation>现在同时选择配送中心和路径。开设花得更多，全年成本却更低。“权衡”中的每个点是另一组配送中心：建起来最便宜的，用起来未必最便宜。</translation>
</message>
<message>
<location filename="../../resources/lessons/paying-to-survive.toml" />
<source>Paying a little to survive damage</source>
<translation>多花一点，扛住损毁</translation>
</message>
<message>
<location filename="../../resources/lessons/paying-to-survive.toml" />
<source>Traditional</source>
<translation>传统设计</translation>
</message>
<message>
<location filename="../../resources/lessons/paying-to-survive.toml" />
<source>A traditional design is the cheapest to build and run on a normal day. It opens no more than it needs, and builds only the links that it uses.</source>
<translation>传统设计的建设成本和平时运作成本最低。它不多开一个设施，也只建用得到的连接。</translation>
</message>
<message>
<location filename="../../resources/lessons/paying-to-survive.toml" />
<source>When hit</source>
<translation>受损时</translation>
</message>
<message>
<location filename="../../resources/lessons/paying-to-survive.toml" />
<source>Now it loses the one facility that it can least spare. The other links cannot make up for it, so towns go short, in red, and every missing tonne is paid for with a penalty.</source>
<translation>现在它失去了最不可或缺的那个设施。其余连接无法弥补，于是城镇出现缺货（红色），每缺一吨都要支付惩罚成本。</translation>
</message>
<message>
<location filename="../../resources/lessons/paying-to-survive.toml" />
<source>Robust</source>
<translation>鲁棒设计</translation>
</message>
<message>
<location filename="../../resources/lessons/paying-to-survive.toml" />
<source>This design counts that worst day in its cost. It spends more on building: on spare capacity, and on the dashed standby links, which carry nothing on a normal day.</source>
<translation>这个设计把最坏的一天计入成本。它在建设上花得更多：用于富余容量，以及平时没有运量的备用连接（虚线）。</translation>
</message>
<message>
<location filename="../../resources/lessons/paying-to-survive.toml" />
<source>It too loses its most important facility, and the standby links take over, in orange. Set the extra cost of building against the saving on the worst day. The box above the map shows each other loss.</source>
<translation>它同样失去了最重要的设施，但备用连接（橙色）随即接替。请把多花的建设成本与最坏一天省下的钱比一比。地图上方的下拉框可显示其他各种损毁。</translation>
</message>
<message>
<location filename="../../resources/lessons/price-of-gamma.toml" />
<source>The price of Γ</source>
<translation>Γ 的代价</translation>
</message>
<message>
<location filename="../../resources/lessons/price-of-gamma.toml" />
<source>Trusting</source>
<translation>相信记录</translation>
</message>
<message>
<location filename="../../resources/lessons/price-of-gamma.toml" />
<source>Each road has a recorded risk, and the true one may be higher. Γ is the number of roads on which we prepare to be wrong. At Γ = 0 we trust the record, and this is the safest plan if it is right.</source>
<translation>每条道路都有记录的风险，而真实风险可能更高。Γ 是我们准备在多少条道路上估计有误。Γ = 0 时我们相信记录；如果记录无误，这就是最安全的方案。</translation>
</message>
<message>
<location filename="../../resources/lessons/price-of-gamma.toml" />
<source>Surprised</source>
<translation>出乎意料</translation>
</message>
<message>
<location filename="../../resources/lessons/price-of-gamma.toml" />
<source>The plan stays, but ten roads turn out worse than recorded, and they are the ten that hurt it most. They glow on the map. Nothing was searched for: every plan was only scored afresh.</source>
<translation>方案不变，但有十条道路比记录的更糟，而且恰是对它影响最大的十条。它们在地图上高亮显示。这一步没有搜索：只是重新评价了每个方案。</translation>
</message>
<message>
<location filename="../../resources/lessons/price-of-gamma.toml" />
<source>Now we plan for that day. The safest plan can do no worse in the worst case than the trusting one did, and no better on the record. What it gives up there is the price of robustness.</source>
<translation>现在我们针对那一天来规划。最安全的方案在最坏情况下不会比相信记录的方案差，按记录值则不会比它好。这部分让步就是鲁棒性的代价。</translation>
</message>
<message>
<location filename="../../resources/lessons/price-of-gamma.toml" />
<source>At Γ = 60 every road that a plan uses is at its worst, so a larger Γ changes nothing. Drag the slider below to a smaller Γ. The foot of the Plan panel then bounds the chance that the worst case is exceeded; see how soon that bound becomes small.</source>
<translation>Γ = 60 时，方案用到的每条道路都取最坏值，再增大 Γ 也没有影响。把下方的滑块拖到较小的 Γ，“方案”面板底部会给出超过最坏情况的概率上界；看这个上界多快就变得很小。</translation>
</message>
<message>
<location filename="../../resources/lessons/shared-vans.toml" />
<source>Shared vans against separate ones</source>
<translation>混装与分装</translation>
</message>
<message>
<location filename="../../resources/lessons/shared-vans.toml" />
<source>Shared</source>
<translation>混装</translation>
</message>
<message>
<location filename="../../resources/lessons/shared-vans.toml" />
<source>There is enough for 80% of the need, and we give every town just that, so only the driving is left to choose. First a van may carry tents and food together. Follow one round on the map: it calls at each of its towns once.</source>
<translation>物资只够满足 80% 的需求，我们给每个受灾点都分这么多，于是只剩路径需要决定。先允许货车同时装载帐篷和食品。在地图上跟踪一条路径：它在每个受灾点只停一次。</translation>
</message>
<message>
<location filename="../../resources/lessons/shared-vans.toml" />
<source>Separate</source>
<translation>分装</translation>
</message>
<message>
<location filename="../../resources/lessons/shared-vans.toml" />
<source>Now a van carries tents or food, never both. The towns get the same goods, but each needs two calls, so the same roads are driven twice. Compare the hours.</source>
<translation>现在每辆货车只装帐篷或只装食品。各受灾点得到的物资不变，但都需要配送两次，同样的路要跑两遍。比较一下用时。</translation>
</message>
<message>
<location filename="../../resources/lessons/shared-vans.toml" />
<source>Separate, 9:1</source>
<translation>分装，9:1</translation>
</message>
<message>
<location filename="../../resources/lessons/shared-vans.toml" />
<source>Goods are seldom equal in bulk. With nine parts of tents to one of food, the tents alone fill almost as many vans as everything did, and food vans must still go round all fifteen towns.</source>
<translation>各种物资的数量很少相等。帐篷与食品为九比一时，光是帐篷就几乎要用原来那么多货车，而食品车仍须跑遍全部十五个受灾点。</translation>
</message>
<message>
<location filename="../../resources/lessons/shared-vans.toml" />
<source>Shared, 9:1</source>
<translation>混装，9:1</translation>
</message>
<message>
<location filename="../../resources/lessons/shared-vans.toml" />
<source>Let the food ride with the tents again, and those rounds disappear. A shared van cares only for its total load. The trucks drive a little more than at first, because one factory now sends nearly everything.</source>
<translation>让食品重新与帐篷同车，那几趟就省掉了。混装货车只看总载重。卡车比起初多跑了一些，因为现在几乎所有物资都出自同一家工厂。</translation>
</message>
<message>
<location filename="../../sample_maps/attack/study.toml" />
<source>Liaoning under attack</source>
<translation>辽宁：网络遭受攻击</translation>
</message>
<message>
<location filename="../../sample_maps/attack/study.toml" />
<source>A carrier serves fourteen towns in Liaoning through four quarters, while an attacker picks the facilities and quarters that hurt most. What does each step up in reliability cost?</source>
<translation>一家承运商在四个季度里为辽宁十四个城镇供货，攻击者则专挑破坏最大的设施和季度下手。可靠性每提高一步要花多少钱？</translation>
</message>
<message>
<location filename="../../sample_maps/attack/study.toml" />
<source>Towns: GeoNames (CC BY 4.0). All demands, capacities and costs are generated.</source>
<translation>城镇：GeoNames（CC BY 4.0）。所有需求、容量和成本均为生成数据。</translation>
</message>
<message>
<location filename="../../sample_maps/attack/study.toml" />
<source>A stronger attacker</source>
<translation>更强的攻击者</translation>
</message>
<message>
<location filename="../../sample_maps/attack/study.toml" />
<source>Anshan unavailable</source>
<translation>鞍山不可用</translation>
</message>
<message>
<location filename="../../sample_maps/helsinki/study.toml" />
<source>Helsinki gas deliveries</source>
<translation>赫尔辛基燃气配送</translation>
</message>
<message>
<location filename="../../sample_maps/helsinki/study.toml" />
<source>Gas bottles go from three depots to twenty customers through the one-way streets of central Helsinki. The shortest ways pass the most people: how far round is far enough?</source>
<translation>燃气瓶从三个配送中心出发，穿过赫尔辛基市中心的单行道送往二十个客户。最短的路经过的人最多：绕多远才算够？</translation>
</message>
<message>
<location filename="../../sample_maps/helsinki/study.toml" />
<source>Streets and buildings © OpenStreetMap contributors, under the Open Database Licence (ODbL). The depots, customers, costs, accident rate and scenarios are generated, and so are the people, from each building's floor area. The risks are not real.</source>
<translation>街道和建筑 © OpenStreetMap 贡献者，采用开放数据库许可（ODbL）。配送中心、客户、成本、事故率和情景均为生成数据，人口按各建筑的面积生成。风险并非真实数据。</translation>
</message>
<message>
<location filename="../../sample_maps/helsinki/study.toml" />
<source>Parade on the Esplanade</source>
<translation>滨海大道游行</translation>
</message>
<message>
<location filename="../../sample_maps/helsinki/study.toml" />
<source>North depot closed</source>
<translation>北配送中心关闭</translation>
</message>
<message>
<location filename="../../sample_maps/province/study.toml" />
<source>Fujian distribution</source>
<translation>福建分销</translation>
</message>
<message>
<location filename="../../sample_maps/province/study.toml" />
<source>One plant supplies 35 shops across Fujian through two tiers of depots. Which depots are worth opening, once the daily rounds of all three tiers are counted?</source>
<translation>一家工厂通过两级配送中心为福建各地 35 家门店供货。把三级的日常配送都算上，哪些配送中心值得开设？</translation>
</message>
<message>
<location filename="../../sample_maps/province/study.toml" />
<source>Towns: GeoNames (CC BY 4.0). Roads, demands, capacities and costs are generated, in the shape of the unpublished case of Huang, Lu and Lian (2017).</source>
<translation>城镇：GeoNames（CC BY 4.0）。道路、需求、容量和成本均为生成数据，仿照 Huang、Lu 和 Lian (2017) 未公开的案例。</translation>
</message>
<message>
<location filename="../../sample_maps/province/study.toml" />
<source>Typhoon at Putian</source>
<translation>莆田遭遇台风</translation>
</message>
<message>
<location filename="../../sample_maps/province/study.toml" />
<source>Demand up by a quarter</source>
<translation>需求增加四分之一</translation>
</message>
<message>
<location filename="../../sample_maps/province/study.toml" />
<source>A ten-year view</source>
<translation>十年期</translation>
</message>
<message>
<location filename="../../sample_maps/robust-network/study.toml" />
<source>Yunnan supply network</source>
<translation>云南供应网络</translation>
</message>
<message>
<location filename="../../sample_maps/robust-network/study.toml" />
<source>Twenty towns in Yunnan are supplied from the east of the province, and any one facility may be lost. Which hubs and standby links are worth their cost?</source>
<translation>云南二十个城镇由省内东部供货，任何一个设施都可能失效。哪些枢纽和备用连接物有所值？</translation>
</message>
<message>
<location filename="../../sample_maps/robust-network/study.toml" />
<source>Towns: GeoNames (CC BY 4.0). All demands, capacities, costs and scenarios are generated, and distances are straight lines.</source>
<translation>城镇：GeoNames（CC BY 4.0）。所有需求、容量、成本和情景均为生成数据，距离按直线计算。</translation>
</message>
<message>
<location filename="../../sample_maps/robust-network/study.toml" />
<source>Earthquake in the west</source>
<translation>西部地震</translation>
</message>
<message>
<location filename="../../sample_maps/robust-network/study.toml" />
<source>Kunming out of action</source>
<translation>昆明停运</translation>
</message>
<message>
<location filename="../../sample_maps/robust-network/study.toml" />
<source>Demand up by a fifth</source>
<translation>需求增加五分之一</translation>
</message>
<message>
<location filename="../../sample_maps/wenchuan/study.toml" />
<source>Wenchuan relief</source>
<translation>汶川救灾</translation>
</message>
<message>
<location filename="../../sample_maps/wenchuan/study.toml" />
<source>After the earthquake of 12 May 2008, fifteen towns need tents and food, and there is only enough for four fifths of the need. Be quick, generous or fair?</source>
<translation>2008 年 5 月 12 日地震后，十五个受灾点急需帐篷和食品，而物资只够需求的五分之四。求快、求多，还是求公平？</translation>
</message>
<message>
<location filename="../../sample_maps/wenchuan/study.toml" />
<source>Sites, demands and fleets: Table 1 of Guo, Zhu and Wang (2019), which gives no unit of load. Epicentre and rupture: USGS. The speed is our assumption, and distances are straight lines.</source>
<translation>站点、需求和车队：Guo、Zhu 和 Wang (2019) 的表 1，原文未给出载重单位。震中和破裂带：USGS。速度为我们的假设，距离按直线计算。</translation>
</message>
<message>
<location filename="../../sample_maps/wenchuan/study.toml" />
<source>Epicentre</source>
<translation>震中</translation>
</message>
<message>
<location filename="../../sample_maps/wenchuan/study.toml" />
<source>Fault rupture</source>
<translation>断层破裂带</translation>
</message>
<message>
<location filename="../../sample_maps/wenchuan/study.toml" />
<source>Tents to food 9:1</source>
<translation>帐篷与食品 9:1</translation>
</message>
<message>
<location filename="../../sample_maps/wenchuan/study.toml" />
<source>Separate loading</source>
<translation>分开装载</translation>
</message>
<message>
<location filename="../../sample_maps/wenchuan/study.toml" />
<source>Satellite A lost</source>
<translation>中转站 A 失效</translation>
</message>
<message>
<location filename="../../sample_maps/xifeng/study.toml" />
<source>Xifeng hazardous goods</source>
<translation>西峰危险货物运输</translation>
</message>
<message>
<location filename="../../sample_maps/xifeng/study.toml" />
<source>Three depots send dangerous goods to twelve customers through streets whose risks are only roughly known. How much will you pay for safety, and against how bad a day?</source>
<translation>三个配送中心向十二个客户运送危险货物，沿途街道的风险只知道大概。您愿为安全付出多少，又要防备多坏的情况？</translation>
</message>
<message>
<location filename="../../sample_maps/xifeng/study.toml" />
<source>A reconstruction of the case of Xiong and Ma (2017), so its figures differ from the paper's. The customers, demands, costs and 69 of the 79 links are the paper's. Positions, lengths, risks, three nodes, ten links and the road works are generated; these are not Xifeng's real streets.</source>
<translation>根据 Xiong 和 Ma (2017) 的案例重建，因此数值与论文不同。客户、需求、成本以及 79 条路段中的 69 条取自论文。位置、长度、风险、三个节点、十条路段和道路施工均为生成数据；这些并非西峰的真实街道。</translation>
</message>
<message>
<location filename="../../sample_maps/xifeng/study.toml" />
<source>Road works</source>
<translation>道路施工</translation>
</message>
</context>
</TS>
