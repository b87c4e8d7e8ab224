<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>RescuePlanner</name>
    <message>
      <source>What would help most</source>
      <translation>什么最有帮助</translation>
    </message>
    <message>
      <source>Makes real plans with vehicles moved between bases, with forward bases, with one more vehicle of each type, with carried drones, with split loads and with another objective, and ranks what each gains.</source>
      <translation>针对在基地间调动载具、设立前进基地、每种类型增加一台载具、车载无人机、拆分物资和更换目标，分别制定真实方案，并按收益排序。</translation>
    </message>
    <message>
      <source>Give the layers of a plan, or an operation alone. The time that moving takes is not counted.</source>
      <translation>请提供方案的图层，或仅提供一个行动。调动所需时间不计在内。</translation>
    </message>
    <message>
      <source>It searches for twice the search time in all, so allow about half a minute by default.</source>
      <translation>总搜索时长为搜索时间的两倍，默认约需半分钟。</translation>
    </message>
    <message>
      <source>Most forward bases</source>
      <translation>前进基地数上限</translation>
    </message>
    <message>
      <source>From 0 to 5.</source>
      <translation>0 到 5。</translation>
    </message>
    <message>
      <source>Sites for a forward base</source>
      <translation>前进基地候选点</translation>
    </message>
    <message>
      <source>Named by the field name, else id. Unset: anywhere that a ground vehicle can get to.</source>
      <translation>按字段 name 命名，否则按 id。未设置：地面车辆能到达的任何地点。</translation>
    </message>
    <message>
      <source>Present minute</source>
      <translation>当前分钟</translation>
    </message>
    <message>
      <source>Of the operation: what its plan has reached by then counts as served. Unset: its last update.</source>
      <translation>指行动的分钟：按方案届时已到达的事件视为已服务。未设置：上次更新的时刻。</translation>
    </message>
    <message>
      <source>Advice</source>
      <translation>建议</translation>
    </message>
    <message>
      <source>A row for each change, the best first, with what it gains.</source>
      <translation>每项改动一行，最佳者在前，并列出收益。</translation>
    </message>
    <message>
      <source>Best fleet</source>
      <translation>最佳机队</translation>
    </message>
    <message>
      <source>The vehicles that there are, where they do most.</source>
      <translation>现有载具，部署在最能发挥作用之处。</translation>
    </message>
    <message>
      <source>Best bases</source>
      <translation>最佳基地</translation>
    </message>
    <message>
      <source>The bases that go with the best fleet.</source>
      <translation>与最佳机队配套的基地。</translation>
    </message>
    <message>
      <source>Advice page</source>
      <translation>建议页面</translation>
    </message>
    <message>
      <source>The advice, the figures of each plan and a map of the best.</source>
      <translation>建议、各方案的数据以及最佳方案的地图。</translation>
    </message>
    <message>
      <source>Incidents served</source>
      <translation>已服务事件</translation>
    </message>
    <message>
      <source>Last vehicle back (min)</source>
      <translation>最后一台载具返回（分钟）</translation>
    </message>
    <message>
      <source>What the advice assumes</source>
      <translation>建议的假设</translation>
    </message>
    <message>
      <source>Apply advice to an operation</source>
      <translation>将建议应用于行动</translation>
    </message>
    <message>
      <source>Makes one change that was advised, plans again from the present minute, and saves the next version.</source>
      <translation>实施一项建议的改动，从当前分钟重新规划，并保存为下一版本。</translation>
    </message>
    <message>
      <source>Only vehicles that have not been out yet can change their base. Their way there is not planned.</source>
      <translation>只有尚未出动过的载具才能更换基地。前往新基地的路线不作规划。</translation>
    </message>
    <message>
      <source>Recipe</source>
      <translation>改动代码</translation>
    </message>
    <message>
      <source>The field recipe of a row of the advice.</source>
      <translation>建议表中某一行的 recipe 字段。</translation>
    </message>
    <message>
      <source>Minutes since the start. Unset: by the clock.</source>
      <translation>自开始起的分钟数。未设置：按时钟计算。</translation>
    </message>
    <message>
      <source>Minutes until they are ready</source>
      <translation>就绪所需分钟数</translation>
    </message>
    <message>
      <source>Vehicles that are moved or added start no sooner than this after the present minute.</source>
      <translation>调动或新增的载具在当前分钟之后至少经过这段时间才出发。</translation>
    </message>
    <message>
      <source>{parameter} is missing or cannot be used. Choose it again.</source>
      <translation>{parameter}缺失或无法使用。请重新选择。</translation>
    </message>
    <message>
      <source>Memory ran out. Plan a smaller district, or simplify the obstacles.</source>
      <translation>内存不足。请缩小规划区域或简化障碍物。</translation>
    </message>
    <message>
      <source>Briefing and crew sheets</source>
      <translation>简报和任务单</translation>
    </message>
    <message>
      <source>Writes what the crews of an operation need: for each trip a map, a loading list, directions and the notes of its incidents. The pages work offline, and the PDF is drawn over your own base map.</source>
      <translation>生成行动中各队所需的内容：每个行程的地图、装载清单、路线指引和事件备注。页面可离线使用，PDF 绘制在您自己的底图上。</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>载具</translation>
    </message>
    <message>
      <source>Their names, with commas between. Empty: all of them.</source>
      <translation>名称之间用英文逗号分隔。留空：全部。</translation>
    </message>
    <message>
      <source>Base map</source>
      <translation>底图</translation>
    </message>
    <message>
      <source>Under the maps of the PDF and the layout, the top one first. Empty: your own visible layers.</source>
      <translation>位于 PDF 和布局的地图之下，最上层在前。留空：您自己的可见图层。</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>纸张</translation>
    </message>
    <message>
      <source>Of the PDF and the layout.</source>
      <translation>用于 PDF 和布局。</translation>
    </message>
    <message>
      <source>Add a print layout to the project</source>
      <translation>向工程添加打印布局</translation>
    </message>
    <message>
      <source>To change before printing. Its layers are saved in a GeoPackage beside the operation.</source>
      <translation>可在打印前修改。其图层保存在行动文件旁的 GeoPackage 中。</translation>
    </message>
    <message>
      <source>Briefing</source>
      <translation>简报</translation>
    </message>
    <message>
      <source>One page that works offline and prints well: map, timeline and a sheet for each vehicle.</source>
      <translation>可离线查看、便于打印的页面：地图、时间线和每台载具的任务单。</translation>
    </message>
    <message>
      <source>Sheets for phones</source>
      <translation>手机任务单</translation>
    </message>
    <message>
      <source>A folder with one page for each vehicle.</source>
      <translation>一个文件夹，每台载具一个页面。</translation>
    </message>
    <message>
      <source>Sheets to print</source>
      <translation>打印任务单</translation>
    </message>
    <message>
      <source>A PDF in which each trip starts a page.</source>
      <translation>每个行程另起一页的 PDF。</translation>
    </message>
    <message>
      <source>Name of the print layout</source>
      <translation>打印布局名称</translation>
    </message>
    <message>
      <source>The base map "{layer}" cannot be opened. Choose it again, or leave it out.</source>
      <translation>无法打开底图“{layer}”。请重新选择或不使用它。</translation>
    </message>
    <message>
      <source>There is no project to add a print layout to. Ask for the PDF instead.</source>
      <translation>没有可添加打印布局的工程。请改为生成 PDF。</translation>
    </message>
    <message>
      <source>Nothing is asked for. Choose a place for the briefing, the sheets or the PDF.</source>
      <translation>未选择任何输出。请为简报、任务单或 PDF 选择保存位置。</translation>
    </message>
    <message>
      <source>Check a plan</source>
      <translation>检查方案</translation>
    </message>
    <message>
      <source>Tests a saved or hand-edited plan against the layers as they are now: clearance, area, roads, range, battery, wind, height, payload, carriers, timing, separation and the time rules.</source>
      <translation>按图层的当前状态检查已保存或手工编辑的方案：安全距离、区域、道路、航程、电量、风、高度、载重、运载车、时间、间隔和时间规则。</translation>
    </message>
    <message>
      <source>Give the same fleet and margins as for the plan. Each violation is a point where it happens, with a sentence.</source>
      <translation>请使用与方案相同的机队和安全余量。每处违规都在发生位置生成一个点并附有说明。</translation>
    </message>
    <message>
      <source>An operation needs nothing else. Hazards that you give with it join its own, for this check only.</source>
      <translation>行动文件无需其他输入。同时给出的危险区会与其自带的合并，仅用于本次检查。</translation>
    </message>
    <message>
      <source>Check from minute</source>
      <translation>从第几分钟开始检查</translation>
    </message>
    <message>
      <source>What was over by then is not judged. Unset: from the latest re-plan, else from the start.</source>
      <translation>此前已结束的部分不作检查。未设置：从最近一次重新规划起，否则从头开始。</translation>
    </message>
    <message>
      <source>Incidents</source>
      <translation>事件</translation>
    </message>
    <message>
      <source>Each stop is compared with its incident. Unset: with what the Stops layer says of it.</source>
      <translation>每个停靠点都与其事件比对。未设置：与“停靠点”图层中的记录比对。</translation>
    </message>
    <message>
      <source>Bases</source>
      <translation>基地</translation>
    </message>
    <message>
      <source>Only their field pilots is used. Unset: as it was for the plan.</source>
      <translation>只使用其 pilots 字段。未设置：与方案相同。</translation>
    </message>
    <message>
      <source>Violations</source>
      <translation>违规</translation>
    </message>
    <message>
      <source>A point for each broken rule.</source>
      <translation>每处违规一个点。</translation>
    </message>
    <message>
      <source>Number of violations</source>
      <translation>违规数量</translation>
    </message>
    <message>
      <source>Plan check</source>
      <translation>方案检查</translation>
    </message>
    <message>
      <source>Violations from minute {minute:g} on: {count}.</source>
      <translation>第 {minute:g} 分钟起的违规数：{count}。</translation>
    </message>
    <message>
      <source>Compare methods</source>
      <translation>比较方法</translation>
    </message>
    <message>
      <source>Plans the same layers five ways: random allocation, K-Means, a standard genetic algorithm, the published method and the best plan. All keep to the same limits.</source>
      <translation>用五种方法规划同一组图层：随机分配、K-Means、标准遗传算法、已发表方法和最佳方案。各方法的限制相同。</translation>
    </message>
    <message>
      <source>Each of the last three takes the search time, so allow three times that.</source>
      <translation>后三种方法各需一份搜索时间，请预留三倍时间。</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>比较</translation>
    </message>
    <message>
      <source>Served, last vehicle back (min), distance (km), energy (Wh) and seconds.</source>
      <translation>已服务数、最后一台载具返回时间（分钟）、距离（km）、能耗（Wh）和用时（秒）。</translation>
    </message>
    <message>
      <source>Comparison page</source>
      <translation>比较页面</translation>
    </message>
    <message>
      <source>The figures of the paper, drawn for this input.</source>
      <translation>按当前输入绘制论文中的图表。</translation>
    </message>
    <message>
      <source>{method}: served {served}, {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh, {seconds:.1f} s</source>
      <translation>{method}：已服务 {served}，{makespan:.1f} 分钟，{distance:.1f} km，{energy:.0f} Wh，{seconds:.1f} 秒</translation>
    </message>
    <message>
      <source>Export a plan</source>
      <translation>导出方案</translation>
    </message>
    <message>
      <source>Writes a plan into a folder, for other GIS, Google Earth, ATAK, GPS units and autopilots.</source>
      <translation>将方案写入文件夹，供其他 GIS、Google Earth、ATAK、GPS 设备和自动驾驶仪使用。</translation>
    </message>
    <message>
      <source>An operator must review every mission before it is used. If the plan was made without an elevation model, give one here, or the missions take the ground as flat.</source>
      <translation>每个任务使用前必须由操作员审核。若规划时未使用高程模型，请在此提供，否则任务将假定地面平坦。</translation>
    </message>
    <message>
      <source>Formats</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Unserved incidents of the plan</source>
      <translation>方案的未服务事件</translation>
    </message>
    <message>
      <source>The Unserved layer of the same plan. Without it, the export does not show who is left out.</source>
      <translation>同一方案的“未服务”图层。没有它，导出结果不会显示谁未获服务。</translation>
    </message>
    <message>
      <source>Any number of them.</source>
      <translation>可多选。</translation>
    </message>
    <message>
      <source>Those near a flight go into its mission as keep-out fences.</source>
      <translation>航线附近的禁飞区将作为禁入围栏写入任务。</translation>
    </message>
    <message>
      <source>Elevation model</source>
      <translation>高程模型</translation>
    </message>
    <message>
      <source>Ground heights in metres, in any CRS. Flights then follow the terrain.</source>
      <translation>以米为单位的地面高程，坐标系不限。航线将随地形起伏。</translation>
    </message>
    <message>
      <source>Release cargo with the gripper</source>
      <translation>用夹爪投放货物</translation>
    </message>
    <message>
      <source>A drone's mission opens its gripper at the end of each stop that takes cargo.</source>
      <translation>无人机任务在每个需卸货的停靠点结束时打开夹爪。</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>文件夹</translation>
    </message>
    <message>
      <source>An earlier export there is replaced. Other files are left alone.</source>
      <translation>将替换此前的导出结果，其他文件保持不变。</translation>
    </message>
    <message>
      <source>Damage</source>
      <translation>灾损</translation>
    </message>
    <message>
      <source>If aircraft avoid damage too, in the plan or here, it is fenced like the no-fly zones.</source>
      <translation>若方案或此处设置了飞行器也避开灾损区，则灾损区会像禁飞区一样生成围栏。</translation>
    </message>
    <message>
      <source>"{layer}" holds no trips, so there is nothing to export.</source>
      <translation>“{layer}”中没有行程，无可导出的内容。</translation>
    </message>
    <message>
      <source>Wrote {count} files to {folder}</source>
      <translation>已将 {count} 个文件写入 {folder}</translation>
    </message>
    <message>
      <source>Places to serve: points, lines, polygons, or a CSV or XLSX table with latitude and longitude.</source>
      <translation>需要服务的地点：点、线、面，或带经纬度的 CSV、XLSX 表格。</translation>
    </message>
    <message>
      <source>Where vehicles start and reload. Named by the field name, else id.</source>
      <translation>载具出发和补给的地点。名称取自 name 字段，否则取 id。</translation>
    </message>
    <message>
      <source>Or one base, clicked on the map</source>
      <translation>或在地图上点选一个基地</translation>
    </message>
    <message>
      <source>A single base, for when there is no base layer.</source>
      <translation>没有基地图层时使用的单个基地。</translation>
    </message>
    <message>
      <source>No-fly zones</source>
      <translation>禁飞区</translation>
    </message>
    <message>
      <source>Polygons, lines or points that ground vehicles keep clear of.</source>
      <translation>地面车辆需避开的面、线或点。</translation>
    </message>
    <message>
      <source>Other barriers on the ground</source>
      <translation>其他地面障碍</translation>
    </message>
    <message>
      <source>Further layers that are closed on the ground: water, standing buildings, road blocks.</source>
      <translation>地面不可通行的其他图层：水体、完好建筑、路障。</translation>
    </message>
    <message>
      <source>Polygons, lines or points that aircraft keep clear of.</source>
      <translation>飞行器需避开的面、线或点。</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>道路</translation>
    </message>
    <message>
      <source>Ground vehicles stay on these lines. Without them, they cross open ground.</source>
      <translation>地面车辆只沿这些线行驶。没有这些线时，车辆穿越开阔地。</translation>
    </message>
    <message>
      <source>Area of operation</source>
      <translation>作业区域</translation>
    </message>
    <message>
      <source>Polygons that no vehicle leaves.</source>
      <translation>任何载具都不得离开的面。</translation>
    </message>
    <message>
      <source>Or a fleet table</source>
      <translation>或机队表</translation>
    </message>
    <message>
      <source>One row for each type of vehicle: kind (uav or ugv), and if you wish name, count, speed_kmh, range_km, payload_kg, base, max_trips, reload_min, wh_per_km, from_min and until_min. For ground vehicles also carries. For drones also endurance_min, loaded_min, reserve_pc, climb_ms, descent_ms, drop_m, max_wind_ms and battery_wh.</source>
      <translation>每种载具一行：kind（uav 或 ugv），可选 name、count、speed_kmh、range_km、payload_kg、base、max_trips、reload_min、wh_per_km、from_min 和 until_min。地面车辆还可填 carries。无人机还可填 endurance_min、loaded_min、reserve_pc、climb_ms、descent_ms、drop_m、max_wind_ms 和 battery_wh。</translation>
    </message>
    <message>
      <source>Ground heights in metres, in any CRS. Drones with an endurance follow them, and avoid cells with no data.</source>
      <translation>以米为单位的地面高程，可用任意坐标系。设有续航时间的无人机随地形飞行，并避开无数据的像元。</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>HTML 文件</translation>
    </message>
    <message>
      <source>Or an operation</source>
      <translation>或行动文件</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>行动</translation>
    </message>
    <message>
      <source>The GeoPackage that holds the plan, with its layers and settings.</source>
      <translation>包含方案及其图层和设置的 GeoPackage。</translation>
    </message>
    <message>
      <source>One GeoPackage with the plan, its layers and its settings, to update or hand over.</source>
      <translation>一个包含方案、图层和设置的 GeoPackage，可用于更新或交接。</translation>
    </message>
    <message>
      <source>Routes of the plan</source>
      <translation>方案的路线</translation>
    </message>
    <message>
      <source>The Routes layer of a plan, temporary or saved.</source>
      <translation>方案的“路线”图层，临时或已保存的均可。</translation>
    </message>
    <message>
      <source>Stops of the plan</source>
      <translation>方案的停靠点</translation>
    </message>
    <message>
      <source>The Stops layer of the same plan.</source>
      <translation>同一方案的“停靠点”图层。</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>路线</translation>
    </message>
    <message>
      <source>A line for each trip.</source>
      <translation>每次行程一条线。</translation>
    </message>
    <message>
      <source>Stops</source>
      <translation>停靠点</translation>
    </message>
    <message>
      <source>A point for each delivery, where the vehicle stops.</source>
      <translation>每次投送一个点，位于载具停靠处。</translation>
    </message>
    <message>
      <source>Unserved</source>
      <translation>未服务</translation>
    </message>
    <message>
      <source>Every other incident, with the reason and the remedy.</source>
      <translation>其余所有事件，附原因和解决办法。</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>轨迹</translation>
    </message>
    <message>
      <source>Each trip cut into short lines with times, for the Temporal Controller.</source>
      <translation>每趟行程被切分为带时间的短线段，供时间控制器使用。</translation>
    </message>
    <message>
      <source>Distance (km)</source>
      <translation>距离（km）</translation>
    </message>
    <message>
      <source>Energy (Wh)</source>
      <translation>能耗（Wh）</translation>
    </message>
    <message>
      <source>Mean arrival, weighted by priority (min)</source>
      <translation>按优先级加权的平均到达时间（分钟）</translation>
    </message>
    <message>
      <source>Incidents unserved</source>
      <translation>未服务事件</translation>
    </message>
    <message>
      <source>Proven lower bound on the objective</source>
      <translation>已证明的目标下界</translation>
    </message>
    <message>
      <source>Plan rescue routes</source>
      <translation>规划救援路线</translation>
    </message>
    <message>
      <source>Decides which drone or ground vehicle serves which incident, in what order and by what path.</source>
      <translation>决定由哪架无人机或哪辆地面车辆、按什么顺序、沿什么路径服务各个事件。</translation>
    </message>
    <message>
      <source>Choose the incidents, a base and the damage. The layers may be in any CRS.</source>
      <translation>选择事件、基地和灾损图层。图层坐标系不限。</translation>
    </message>
    <message>
      <source>Check speed, range and payload under Advanced Parameters. By default a drone makes 60 km/h for 15 km with 5 kg, and a ground vehicle 30 km/h for 25 km with 50 kg.</source>
      <translation>请在“高级参数”中核对速度、续航和载重。默认无人机为 60 km/h、15 km、5 kg，地面车辆为 30 km/h、25 km、50 kg。</translation>
    </message>
    <message>
      <source>Every incident ends up in Stops or in Unserved, which says why and what to do.</source>
      <translation>每个事件都会列入“停靠点”或“未服务”，后者会说明原因和对策。</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>版本</translation>
    </message>
    <message>
      <source>The plan would not be kept. Give {ROUTES} or {OPERATION}.</source>
      <translation>方案将不会被保存。请提供{ROUTES}或{OPERATION}。</translation>
    </message>
    <message>
      <source>"{file}" held an operation already. This plan starts afresh, without its news. To go on with that operation, restore version {number}.</source>
      <translation>"{file}" 中已有一个行动。本方案重新开始，不含其新情况。要继续原行动，请恢复版本 {number}。</translation>
    </message>
    <message>
      <source>Re-plan</source>
      <translation>重新规划</translation>
    </message>
    <message>
      <source>Updates a plan for new or cancelled incidents, new damage or lost vehicles.</source>
      <translation>在事件新增或取消、出现新灾损或载具损失时更新方案。</translation>
    </message>
    <message>
      <source>Give the previous routes and stops, the present minute, and all the layers and settings as they stand now. Incidents are matched by id, and one that is no longer in the layer is cancelled.</source>
      <translation>请提供原路线和停靠点、当前分钟数，以及所有图层和设置的最新状态。事件按 id 匹配，图层中已不存在的事件视为取消。</translation>
    </message>
    <message>
      <source>The past stays as it was. A vehicle under way goes on with the range and cargo that it has left; one that cannot get home is reported as stranded.</source>
      <translation>已发生的部分保持不变。途中的载具以剩余续航和货物继续执行；无法返回的将报告为受困。</translation>
    </message>
    <message>
      <source>Minutes since the start of the plan.</source>
      <translation>自方案开始起的分钟数。</translation>
    </message>
    <message>
      <source>Lost vehicles</source>
      <translation>损失的载具</translation>
    </message>
    <message>
      <source>Names from the vehicle field, separated by commas. Later re-plans remember them.</source>
      <translation>vehicle 字段中的名称，用英文逗号分隔。之后的重新规划会记住它们。</translation>
    </message>
    <message>
      <source>Least gain for new orders (%)</source>
      <translation>下达新指令的最小收益 (%)</translation>
    </message>
    <message>
      <source>Incidents move to another crew only if that serves more, or gains this much.</source>
      <translation>仅当能服务更多事件或达到此收益时，事件才会改派给其他队组。</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>变更</translation>
    </message>
    <message>
      <source>A row for each incident whose vehicle has changed.</source>
      <translation>每个更换了载具的事件一行。</translation>
    </message>
    <message>
      <source>{START_TIME} is not used: a re-plan keeps the start of the previous plan.</source>
      <translation>未使用{START_TIME}：重新规划沿用原方案的开始时间。</translation>
    </message>
    <message>
      <source>Changed assignments: {count}.</source>
      <translation>变更的分配数：{count}。</translation>
    </message>
    <message>
      <source>Restore a version of an operation</source>
      <translation>恢复行动的某个版本</translation>
    </message>
    <message>
      <source>Makes an earlier plan the current one again, with the news and settings as they then stood. It gets a new number, so no version is lost.</source>
      <translation>将较早的方案连同当时的新情况和设置重新设为当前方案。它会获得新编号，因此不会丢失任何版本。</translation>
    </message>
    <message>
      <source>The number of the version to go back to. The first plan is 1.</source>
      <translation>要返回的版本号。第一个方案为 1。</translation>
    </message>
    <message>
      <source>Generate a test scenario</source>
      <translation>生成测试场景</translation>
    </message>
    <message>
      <source>Makes the synthetic scene of the published method at any place and size: a square with one base at its centre, round obstacles, and incidents scattered at random.</source>
      <translation>在任意位置、按任意大小生成已发表方法的合成场景：正方形区域，中心一个基地，圆形障碍物，随机分布的事件。</translation>
    </message>
    <message>
      <source>Number of incidents</source>
      <translation>事件数量</translation>
    </message>
    <message>
      <source>Scattered over the square, outside the obstacles.</source>
      <translation>散布在正方形内、障碍物之外。</translation>
    </message>
    <message>
      <source>Number of obstacles</source>
      <translation>障碍物数量</translation>
    </message>
    <message>
      <source>Circles 0.5 to 1.5 km across in a 20 km square, and to scale.</source>
      <translation>在 20 km 的正方形中为直径 0.5 至 1.5 km 的圆，其他尺寸按比例缩放。</translation>
    </message>
    <message>
      <source>Side of the square (km)</source>
      <translation>正方形边长（km）</translation>
    </message>
    <message>
      <source>The paper uses 20.</source>
      <translation>论文中为 20。</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>随机种子</translation>
    </message>
    <message>
      <source>The same seed gives the same scene.</source>
      <translation>相同的种子得到相同的场景。</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>中心</translation>
    </message>
    <message>
      <source>Where the base is.</source>
      <translation>基地所在位置。</translation>
    </message>
    <message>
      <source>Synthetic points.</source>
      <translation>合成的点。</translation>
    </message>
    <message>
      <source>Synthetic circles.</source>
      <translation>合成的圆。</translation>
    </message>
    <message>
      <source>The one base.</source>
      <translation>唯一的基地。</translation>
    </message>
    <message>
      <source>{CENTRE} is not on Earth. Write it as 13.28,42.63 [EPSG:4326], longitude first.</source>
      <translation>{CENTRE}不在地球上。请写成 13.28,42.63 [EPSG:4326]，经度在前。</translation>
    </message>
    <message>
      <source>Synthetic scenario</source>
      <translation>合成场景</translation>
    </message>
    <message>
      <source>Unset: as it was.</source>
      <translation>未设置：保持不变。</translation>
    </message>
    <message>
      <source>Off or unset: as it was.</source>
      <translation>关闭或未设置：保持不变。</translation>
    </message>
    <message>
      <source>Of the new incidents. Unset: the field chosen for the plan, else the one of the usual name.</source>
      <translation>新事件的字段。未设置：使用为方案所选的字段，否则使用常用名称的字段。</translation>
    </message>
    <message>
      <source>Update an operation</source>
      <translation>更新行动</translation>
    </message>
    <message>
      <source>Plans an operation again from the present minute, and saves that as its next version.</source>
      <translation>从当前分钟起重新规划行动，并保存为下一个版本。</translation>
    </message>
    <message>
      <source>Give only the news. Earlier news and all settings stay as they were. Each layer is read as it stands now if it is still there, and else from its copy in the operation.</source>
      <translation>只需给出新情况。此前的情况和所有设置保持不变。图层若仍存在则按现状读取，否则读取行动中的副本。</translation>
    </message>
    <message>
      <source>Incident ids, separated by commas.</source>
      <translation>事件编号，以逗号分隔。</translation>
    </message>
    <message>
      <source>Vehicle names, separated by commas.</source>
      <translation>载具名称，以逗号分隔。</translation>
    </message>
    <message>
      <source>Late vehicles</source>
      <translation>延误的载具</translation>
    </message>
    <message>
      <source>Minutes behind the current plan, as in uav-1:12, ugv-2:5.</source>
      <translation>落后于当前方案的分钟数，如 uav-1:12, ugv-2:5。</translation>
    </message>
    <message>
      <source>Cancelled incidents</source>
      <translation>已取消的事件</translation>
    </message>
    <message>
      <source>Failed deliveries</source>
      <translation>失败的投送</translation>
    </message>
    <message>
      <source>Assigned incidents</source>
      <translation>指派的事件</translation>
    </message>
    <message>
      <source>Each incident with the vehicle that must serve it, as in I7:uav-2. I7: alone clears that.</source>
      <translation>每个事件及必须为其服务的载具，如 I7:uav-2。只写 I7: 则清除指派。</translation>
    </message>
    <message>
      <source>New incidents</source>
      <translation>新事件</translation>
    </message>
    <message>
      <source>One with the id of a known incident, and at its place, corrects it.</source>
      <translation>编号和位置与已知事件相同者，将更正该事件。</translation>
    </message>
    <message>
      <source>New damage</source>
      <translation>新灾损</translation>
    </message>
    <message>
      <source>Polygons, lines or points, such as a road block.</source>
      <translation>面、线或点，例如路障。</translation>
    </message>
    <message>
      <source>New no-fly zones</source>
      <translation>新禁飞区</translation>
    </message>
    <message>
      <source>They join those that the operation has.</source>
      <translation>它们会与行动中已有的合并。</translation>
    </message>
    <message>
      <source>New fleet table</source>
      <translation>新机队表</translation>
    </message>
    <message>
      <source>The whole fleet, in place of the one before.</source>
      <translation>整个机队，取代原机队。</translation>
    </message>
    <message>
      <source>Rescue Planner panel</source>
      <translation>Rescue Planner 面板</translation>
    </message>
    <message>
      <source>Open an operation…</source>
      <translation>打开行动…</translation>
    </message>
    <message>
      <source>Load the sample event (synthetic)</source>
      <translation>加载示例灾情（合成）</translation>
    </message>
    <message>
      <source>No vehicle has left yet</source>
      <translation>尚无载具出发</translation>
    </message>
    <message>
      <source>Open the page</source>
      <translation>打开页面</translation>
    </message>
    <message>
      <source>Add as layers</source>
      <translation>添加为图层</translation>
    </message>
    <message>
      <source>Tries real plans with vehicles moved, a forward base, one more vehicle and so on.</source>
      <translation>用真实方案尝试调动载具、设立前进基地、增加一台载具等。</translation>
    </message>
    <message>
      <source>Apply…</source>
      <translation>应用…</translation>
    </message>
    <message>
      <source>The plan is made again from the present minute, so its figures may differ.</source>
      <translation>方案将从当前分钟重新制定，因此数据可能有所不同。</translation>
    </message>
    <message>
      <source>The way of the vehicles to their new base is not planned.</source>
      <translation>载具前往新基地的路线不作规划。</translation>
    </message>
    <message>
      <source>No vehicle has left, so its trips are timed from the start of the operation, {time}.</source>
      <translation>尚无载具出发，因此行程从行动开始时刻 {time} 起计时。</translation>
    </message>
    <message>
      <source>The operation has changed since this advice. Ask for advice again.</source>
      <translation>给出此建议后行动已有变化。请重新获取建议。</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>设置</translation>
    </message>
    <message>
      <source>Follow</source>
      <translation>跟踪</translation>
    </message>
    <message>
      <source>React</source>
      <translation>应对</translation>
    </message>
    <message>
      <source>Hand over</source>
      <translation>交接</translation>
    </message>
    <message>
      <source>What the project kept of this panel cannot be read. Set it up again.</source>
      <translation>无法读取工程中保存的面板设置。请重新设置。</translation>
    </message>
    <message>
      <source>No operation is open</source>
      <translation>未打开行动</translation>
    </message>
    <message>
      <source>Restore an earlier version</source>
      <translation>恢复较早的版本</translation>
    </message>
    <message>
      <source>lost</source>
      <translation>已损失</translation>
    </message>
    <message>
      <source>stranded</source>
      <translation>受困</translation>
    </message>
    <message>
      <source>Find an incident or a vehicle</source>
      <translation>查找事件或载具</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>Battery</source>
      <translation>电量</translation>
    </message>
    <message>
      <source>What is left on landing.</source>
      <translation>降落时的剩余电量。</translation>
    </message>
    <message>
      <source>Unserved: {count}</source>
      <translation>未服务：{count}</translation>
    </message>
    <message>
      <source>has had {load:g} kg</source>
      <translation>已收到 {load:g} kg</translation>
    </message>
    <message>
      <source>idle</source>
      <translation>空闲</translation>
    </message>
    <message>
      <source>{vehicle}, of the base {base}.</source>
      <translation>{vehicle}，属于基地 {base}。</translation>
    </message>
    <message>
      <source>{vehicle} stays at its base until {time}.</source>
      <translation>{vehicle} 在基地停留至 {time}。</translation>
    </message>
    <message>
      <source>Waits at its base</source>
      <translation>在基地等待</translation>
    </message>
    <message>
      <source>On {carrier}</source>
      <translation>搭乘 {carrier}</translation>
    </message>
    <message>
      <source>Sortie {trip}</source>
      <translation>架次 {trip}</translation>
    </message>
    <message>
      <source>Trip {trip}</source>
      <translation>行程 {trip}</translation>
    </message>
    <message>
      <source>It takes off from {carrier}.</source>
      <translation>从 {carrier} 起飞。</translation>
    </message>
    <message>
      <source>It carries {drones}.</source>
      <translation>搭载 {drones}。</translation>
    </message>
    <message>
      <source>Launch site {site}</source>
      <translation>起降点 {site}</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}</source>
      <translation>{vehicle}，行程 {trip}</translation>
    </message>
    <message>
      <source>{incident}: {vehicle} arrives at {time} with {load:g} kg.</source>
      <translation>{incident}：{vehicle} 于 {time} 到达，载 {load:g} kg。</translation>
    </message>
    <message>
      <source>That is {minutes:.1f} min after its deadline.</source>
      <translation>比截止时间晚 {minutes:.1f} 分钟。</translation>
    </message>
    <message>
      <source>The incident's earliest time is {time}.</source>
      <translation>该事件的最早时间为 {time}。</translation>
    </message>
    <message>
      <source>It waits there until {time}, so as not to be early at {incident}.</source>
      <translation>在此等待至 {time}，以免过早到达 {incident}。</translation>
    </message>
    <message>
      <source>Open the briefing</source>
      <translation>打开简报</translation>
    </message>
    <message>
      <source>To print (PDF)</source>
      <translation>打印 (PDF)</translation>
    </message>
    <message>
      <source>For phones</source>
      <translation>手机版</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <source>Crew sheets</source>
      <translation>队员任务单</translation>
    </message>
    <message>
      <source>The next shift</source>
      <translation>下一班</translation>
    </message>
    <message>
      <source>Show the folder</source>
      <translation>显示文件夹</translation>
    </message>
    <message>
      <source>All vehicles</source>
      <translation>所有载具</translation>
    </message>
    <message>
      <source>This one file holds the whole operation: {path}</source>
      <translation>这一个文件包含整个行动：{path}</translation>
    </message>
    <message>
      <source>Tick at least one format.</source>
      <translation>请至少勾选一种格式。</translation>
    </message>
    <message>
      <source>The layout is under Project &gt; Layouts.</source>
      <translation>布局位于“工程 &gt; 布局”。</translation>
    </message>
    <message>
      <source>The folder "{folder}" cannot be made: {problem}. Choose another place.</source>
      <translation>无法创建文件夹“{folder}”：{problem}。请选择其他位置。</translation>
    </message>
    <message>
      <source>Saved in {path}</source>
      <translation>已保存到 {path}</translation>
    </message>
    <message>
      <source>Choose a file</source>
      <translation>选择文件</translation>
    </message>
    <message>
      <source>Esc cancels.</source>
      <translation>按 Esc 取消。</translation>
    </message>
    <message>
      <source>Click at least {count} points. Esc cancels.</source>
      <translation>请至少点击 {count} 个点。按 Esc 取消。</translation>
    </message>
    <message>
      <source>That place has no longitude and latitude. Give the project a CRS, and try again.</source>
      <translation>该位置没有经纬度。请为工程设置坐标系后重试。</translation>
    </message>
    <message>
      <source>Version {version}: {served} served, {unserved} unserved.</source>
      <translation>版本 {version}：已服务 {served}，未服务 {unserved}。</translation>
    </message>
    <message>
      <source>Unserved, with a part of the load delivered: {count}.</source>
      <translation>未服务但已送达部分货物：{count}。</translation>
    </message>
    <message>
      <source>Last vehicle back at {time}.</source>
      <translation>最后一个载具于 {time} 返回。</translation>
    </message>
    <message>
      <source>Reached after their deadline: {count}.</source>
      <translation>超过时限才到达：{count} 个。</translation>
    </message>
    <message>
      <source>Left for lack of time: {count}.</source>
      <translation>因时间不足而未服务：{count}。</translation>
    </message>
    <message>
      <source>Vehicles off duty: {count}.</source>
      <translation>已下班的载具：{count}。</translation>
    </message>
    <message>
      <source>Loads in parts: {count}.</source>
      <translation>分批运送的物资：{count} 项。</translation>
    </message>
    <message>
      <source>Example figures: {names}. Check them against your own vehicles.</source>
      <translation>示例数据：{names}。请对照您自己的载具核实。</translation>
    </message>
    <message>
      <source>Fleet table</source>
      <translation>机队表</translation>
    </message>
    <message>
      <source>Tell the crews: {count}</source>
      <translation>通知队员：{count}</translation>
    </message>
    <message>
      <source>Enlarge…</source>
      <translation>放大…</translation>
    </message>
    <message>
      <source>Tick it when the crew has been told.</source>
      <translation>通知队员后请勾选。</translation>
    </message>
    <message>
      <source>No crew's orders have changed.</source>
      <translation>各队的指令均无变化。</translation>
    </message>
    <message>
      <source>Not ticked before this update: {vehicles}. If they were not told, give them new sheets.</source>
      <translation>本次更新前未勾选：{vehicles}。如果尚未通知，请发给他们新的任务单。</translation>
    </message>
    <message>
      <source>By the clock</source>
      <translation>按时钟</translation>
    </message>
    <message>
      <source>Minute ({time})</source>
      <translation>分钟 ({time})</translation>
    </message>
    <message>
      <source>The minute was set by hand, and is {minutes:.0f} min behind the clock.</source>
      <translation>分钟数为手动设置，比时钟慢 {minutes:.0f} 分钟。</translation>
    </message>
    <message>
      <source>{news}: that layer has left the project. Take this news back, and give it again.</source>
      <translation>{news}：该图层已不在工程中。请撤回此消息并重新提供。</translation>
    </message>
    <message>
      <source>Road blocks</source>
      <translation>路障</translation>
    </message>
    <message>
      <source>Not yet in the plan</source>
      <translation>尚未纳入计划</translation>
    </message>
    <message>
      <source>Times…</source>
      <translation>时间…</translation>
    </message>
    <message>
      <source>Take back</source>
      <translation>撤回</translation>
    </message>
    <message>
      <source>Click the place of the incident.</source>
      <translation>请点击事件位置。</translation>
    </message>
    <message>
      <source>Click on each side of the road, then right-click.</source>
      <translation>在道路两侧各点击一次，然后右击。</translation>
    </message>
    <message>
      <source>Click the corners of the zone, then right-click.</source>
      <translation>点击区域的各个角，然后右击。</translation>
    </message>
    <message>
      <source>New incident</source>
      <translation>新事件</translation>
    </message>
    <message>
      <source>Vehicle lost</source>
      <translation>载具损失</translation>
    </message>
    <message>
      <source>Road block</source>
      <translation>路障</translation>
    </message>
    <message>
      <source>Vehicle late</source>
      <translation>载具延误</translation>
    </message>
    <message>
      <source>No-fly zone</source>
      <translation>禁飞区</translation>
    </message>
    <message>
      <source>Delivery failed</source>
      <translation>投送失败</translation>
    </message>
    <message>
      <source>Damage layer</source>
      <translation>灾损图层</translation>
    </message>
    <message>
      <source>Cancel incident</source>
      <translation>取消事件</translation>
    </message>
    <message>
      <source>New wind</source>
      <translation>新风况</translation>
    </message>
    <message>
      <source>Assign incident</source>
      <translation>指派事件</translation>
    </message>
    <message>
      <source>{vehicle} is lost</source>
      <translation>{vehicle} 已损失</translation>
    </message>
    <message>
      <source>{vehicle} is {minutes} min late</source>
      <translation>{vehicle} 延误 {minutes} 分钟</translation>
    </message>
    <message>
      <source>Minutes behind the plan</source>
      <translation>落后于计划的分钟数</translation>
    </message>
    <message>
      <source>1, most urgent</source>
      <translation>1，最紧急</translation>
    </message>
    <message>
      <source>5, least urgent</source>
      <translation>5，最不紧急</translation>
    </message>
    <message>
      <source>Any vehicle</source>
      <translation>任意载具</translation>
    </message>
    <message>
      <source>Drone</source>
      <translation>无人机</translation>
    </message>
    <message>
      <source>Ground vehicle</source>
      <translation>地面车辆</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>未设置</translation>
    </message>
    <message>
      <source>Not before</source>
      <translation>不早于</translation>
    </message>
    <message>
      <source>There is already an incident "{taken}", so the new one is called "{name}".</source>
      <translation>已存在事件“{taken}”，因此新事件命名为“{name}”。</translation>
    </message>
    <message>
      <source>New incident {id}: priority {priority}, {demand_kg:g} kg</source>
      <translation>新事件 {id}：优先级 {priority}，{demand_kg:g} kg</translation>
    </message>
    <message>
      <source>not before {time}</source>
      <translation>不早于 {time}</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>优先级</translation>
    </message>
    <message>
      <source>Load (kg)</source>
      <translation>载荷 (kg)</translation>
    </message>
    <message>
      <source>Due within (min)</source>
      <translation>时限（分钟）</translation>
    </message>
    <message>
      <source>Needs</source>
      <translation>需要</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>备注</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>编号</translation>
    </message>
    <message>
      <source>That block crosses no road. Take it back, and draw it right across the road.</source>
      <translation>该路障未穿过任何道路。请撤回，并横跨道路重新绘制。</translation>
    </message>
    <message>
      <source>In force from</source>
      <translation>生效时间</translation>
    </message>
    <message>
      <source>In force until</source>
      <translation>失效时间</translation>
    </message>
    <message>
      <source>The zone's end must be after its start, and still to come. Its times were not changed.</source>
      <translation>禁飞区的结束时间必须晚于其开始时间，且尚未到来。其时间未更改。</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>来自文件…</translation>
    </message>
    <message>
      <source>Damage in "{layer}"</source>
      <translation>“{layer}”中的灾损</translation>
    </message>
    <message>
      <source>Wind of {speed:g} m/s from {bearing:g}°</source>
      <translation>风速 {speed:g} m/s，来向 {bearing:g}°</translation>
    </message>
    <message>
      <source>The delivery to {incident} failed</source>
      <translation>向 {incident} 的投送失败</translation>
    </message>
    <message>
      <source>{incident} is cancelled</source>
      <translation>{incident} 已取消</translation>
    </message>
    <message>
      <source>{incident} goes to: {vehicle}</source>
      <translation>{incident} 指派给：{vehicle}</translation>
    </message>
    <message>
      <source>"{incident}" is not in the list. Choose one.</source>
      <translation>“{incident}”不在列表中。请选择一个。</translation>
    </message>
    <message>
      <source>Incident</source>
      <translation>事件</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <translation>载具</translation>
    </message>
    <message>
      <source>Update now</source>
      <translation>立即更新</translation>
    </message>
    <message>
      <source>The run failed. See the Processing tab of the Log Messages panel.</source>
      <translation>运行失败。请查看日志消息面板的“处理”选项卡。</translation>
    </message>
    <message>
      <source>Add a vehicle</source>
      <translation>添加载具</translation>
    </message>
    <message>
      <source>Load a table</source>
      <translation>加载表格</translation>
    </message>
    <message>
      <source>The fleet is empty. Add a vehicle.</source>
      <translation>机队为空。请添加载具。</translation>
    </message>
    <message>
      <source>Number at each base</source>
      <translation>每个基地的数量</translation>
    </message>
    <message>
      <source>{name}, carries {count}</source>
      <translation>{name}，搭载 {count} 架</translation>
    </message>
    <message>
      <source>{name} (example)</source>
      <translation>{name}（示例）</translation>
    </message>
    <message>
      <source>Click to see and change its figures.</source>
      <translation>点击查看和修改其数据。</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>from</source>
      <translation>从</translation>
    </message>
    <message>
      <source>until</source>
      <translation>至</translation>
    </message>
    <message>
      <source>default</source>
      <translation>默认</translation>
    </message>
    <message>
      <source>I have checked these figures</source>
      <translation>我已核实这些数据</translation>
    </message>
    <message>
      <source>Hours (14:05, or minutes)</source>
      <translation>工作时段（14:05 或分钟数）</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>种类</translation>
    </message>
    <message>
      <source>Only at the base named</source>
      <translation>仅限此基地</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>速度 (km/h)</translation>
    </message>
    <message>
      <source>Payload (kg)</source>
      <translation>载重 (kg)</translation>
    </message>
    <message>
      <source>Range of a trip (km)</source>
      <translation>单次行程里程 (km)</translation>
    </message>
    <message>
      <source>Reload time (min)</source>
      <translation>补给时间（分钟）</translation>
    </message>
    <message>
      <source>Most trips for a vehicle</source>
      <translation>每台载具的最多行程数</translation>
    </message>
    <message>
      <source>Energy (Wh/km)</source>
      <translation>能耗 (Wh/km)</translation>
    </message>
    <message>
      <source>Drones that it can carry</source>
      <translation>可搭载的无人机数</translation>
    </message>
    <message>
      <source>Start of its hours</source>
      <translation>工作时段开始</translation>
    </message>
    <message>
      <source>End of its hours</source>
      <translation>工作时段结束</translation>
    </message>
    <message>
      <source>Minutes aloft, empty</source>
      <translation>空载续航（分钟）</translation>
    </message>
    <message>
      <source>Minutes aloft, fully loaded</source>
      <translation>满载续航（分钟）</translation>
    </message>
    <message>
      <source>Battery reserve (%)</source>
      <translation>电量余量（%）</translation>
    </message>
    <message>
      <source>Climb (m/s)</source>
      <translation>爬升 (m/s)</translation>
    </message>
    <message>
      <source>Descent (m/s)</source>
      <translation>下降 (m/s)</translation>
    </message>
    <message>
      <source>Drop height (m)</source>
      <translation>投放高度 (m)</translation>
    </message>
    <message>
      <source>Strongest wind (m/s)</source>
      <translation>最大风速 (m/s)</translation>
    </message>
    <message>
      <source>Battery (Wh)</source>
      <translation>电池 (Wh)</translation>
    </message>
    <message>
      <source>Delivery drone</source>
      <translation>投送无人机</translation>
    </message>
    <message>
      <source>Off-road truck</source>
      <translation>越野卡车</translation>
    </message>
    <message>
      <source>Ground robot</source>
      <translation>地面机器人</translation>
    </message>
    <message>
      <source>"{layer}" is no fleet table: it needs rows, and a column named kind.</source>
      <translation>“{layer}”不是机队表：它需要数据行以及名为 kind 的列。</translation>
    </message>
    <message>
      <source>Other barriers</source>
      <translation>其他障碍</translation>
    </message>
    <message>
      <source>Click the place of the base.</source>
      <translation>请点击基地位置。</translation>
    </message>
    <message>
      <source>Click a base</source>
      <translation>点选基地</translation>
    </message>
    <message>
      <source>Layers not used: {layers}.</source>
      <translation>未使用的图层：{layers}。</translation>
    </message>
    <message>
      <source>Choose the layer of the incidents.</source>
      <translation>请选择事件图层。</translation>
    </message>
    <message>
      <source>Choose a layer of bases, or click a base on the map.</source>
      <translation>请选择基地图层，或在地图上点选基地。</translation>
    </message>
    <message>
      <source>Clicked: {count}</source>
      <translation>已点选：{count}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>不限</translation>
    </message>
    <message>
      <source>by its name</source>
      <translation>按名称</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>现在</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>更多设置</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>规划</translation>
    </message>
    <message>
      <source>Vehicles at each base</source>
      <translation>每个基地的载具</translation>
    </message>
    <message>
      <source>Another file…</source>
      <translation>其他文件…</translation>
    </message>
    <message>
      <source>Plan a new operation</source>
      <translation>规划新的行动</translation>
    </message>
    <message>
      <source>It will be saved in {place}</source>
      <translation>将保存到 {place}</translation>
    </message>
    <message>
      <source>Stop and keep the best so far</source>
      <translation>停止并保留当前最佳方案</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Details…</source>
      <translation>详情…</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was changed.</source>
      <translation>已取消。未作任何更改。</translation>
    </message>
    <message>
      <source>Warnings: {count}</source>
      <translation>警告：{count}</translation>
    </message>
    <message>
      <source>Not done</source>
      <translation>未完成</translation>
    </message>
    <message>
      <source>Version {number}, for {time}: {served} served. {news}</source>
      <translation>版本 {number}，{time}：已服务 {served}。{news}</translation>
    </message>
    <message>
      <source>All later news is undone, also lost vehicles and new hazards. The present version stays in the file.</source>
      <translation>之后的所有消息都将撤销，包括损失的载具和新的危险。当前版本仍保留在文件中。</translation>
    </message>
    <message>
      <source>off duty</source>
      <translation>已下班</translation>
    </message>
    <message>
      <source>from {time} on</source>
      <translation>自 {time} 起</translation>
    </message>
    <message>
      <source>Its hours ended at {time}.</source>
      <translation>其工作时段已于 {time} 结束。</translation>
    </message>
    <message>
      <source>Its hours begin at {time}.</source>
      <translation>其工作时段于 {time} 开始。</translation>
    </message>
    <message>
      <source>It must be back by {time}.</source>
      <translation>必须在 {time} 前返回。</translation>
    </message>
    <message>
      <source>"{label}"</source>
      <translation>“{label}”</translation>
    </message>
    <message>
      <source>Sample event (synthetic)</source>
      <translation>示例灾情（合成）</translation>
    </message>
    <message>
      <source>"{layer}" is read from its source as it stands now: {place}</source>
      <translation>"{layer}" 按现状从其数据源读取：{place}</translation>
    </message>
    <message>
      <source>The source of "{layer}" cannot be read, so the copy in the operation is used. {error}</source>
      <translation>无法读取 "{layer}" 的数据源，因此使用行动中的副本。{error}</translation>
    </message>
    <message>
      <source>The source of "{layer}" is not there, so the copy in the operation is used.</source>
      <translation>"{layer}" 的数据源不存在，因此使用行动中的副本。</translation>
    </message>
    <message>
      <source>It has no heights at the bases.</source>
      <translation>它在基地处没有高程。</translation>
    </message>
    <message>
      <source>"{layer}" is now read from {place}, and differs from its copy. Check that it is the latest.</source>
      <translation>"{layer}" 现从 {place} 读取，且与其副本不同。请确认它是最新的。</translation>
    </message>
    <message>
      <source>{count} features have been added to "{layer}" in the operation, and count as news.</source>
      <translation>行动中的 "{layer}" 新增了 {count} 个要素，计为新情况。</translation>
    </message>
    <message>
      <source>"{layer}" in the operation only shows a copy. Its changed features do not count, and the next version puts them back. Change the source, or give the change as news.</source>
      <translation>行动中的 "{layer}" 仅显示副本。对其要素的修改不起作用，下一版本会将其还原。请修改数据源，或将改动作为新情况给出。</translation>
    </message>
    <message>
      <source>Another run has changed the operation "{file}" meanwhile, so this one is not saved. Run it again.</source>
      <translation>另一次运行已在此期间更改了行动 "{file}"，因此本次未保存。请重新运行。</translation>
    </message>
    <message>
      <source>Operation "{file}", version {number}.</source>
      <translation>行动 "{file}"，版本 {number}。</translation>
    </message>
    <message>
      <source>it has no layer "{layer}"</source>
      <translation>其中没有图层 "{layer}"</translation>
    </message>
    <message>
      <source>it is locked</source>
      <translation>文件已被锁定</translation>
    </message>
    <message>
      <source>its folder is not writable</source>
      <translation>所在文件夹不可写</translation>
    </message>
    <message>
      <source>Part of it is damaged: {error}</source>
      <translation>其中一部分已损坏：{error}</translation>
    </message>
    <message>
      <source>It does not open as it did.</source>
      <translation>它无法像之前那样打开。</translation>
    </message>
    <message>
      <source>"{layer}" was a selection, so the copy in the operation is used.</source>
      <translation>"{layer}" 是一个选择集，因此使用行动中的副本。</translation>
    </message>
    <message>
      <source>the project</source>
      <translation>工程</translation>
    </message>
    <message>
      <source>"{layer}" in {place} has nothing in common with the layer of the operation, so it is not used. If it holds news, give it as such.</source>
      <translation>{place} 中的 "{layer}" 与行动的图层毫无共同之处，因此未使用。若其中有新情况，请作为新情况给出。</translation>
    </message>
    <message>
      <source>The operation "{file}" cannot be read ({error}). Close it elsewhere, or use another copy of it.</source>
      <translation>无法读取行动 "{file}"（{error}）。请在其他程序中关闭它，或使用另一份副本。</translation>
    </message>
    <message>
      <source>"{file}" is not an operation. Choose the file that "Plan rescue routes" wrote as its Operation.</source>
      <translation>"{file}" 不是行动文件。请选择"规划救援路线"作为行动写出的文件。</translation>
    </message>
    <message>
      <source>The operation "{file}" does not exist. Choose its file again.</source>
      <translation>行动 "{file}" 不存在。请重新选择其文件。</translation>
    </message>
    <message>
      <source>The operation "{file}" has the newer format {found}, and this release reads up to {known}. Update Rescue Planner.</source>
      <translation>行动 "{file}" 使用较新的格式 {found}，而本版本最高支持 {known}。请更新 Rescue Planner。</translation>
    </message>
    <message>
      <source>The operation "{file}" has no version {number}. Choose one from {first} to {last}.</source>
      <translation>行动 "{file}" 没有版本 {number}。请在 {first} 到 {last} 之间选择。</translation>
    </message>
    <message>
      <source>You</source>
      <translation>您</translation>
    </message>
    <message>
      <source>{sheet} · page {page}</source>
      <translation>{sheet} · 第 {page} 页</translation>
    </message>
    <message>
      <source>The plan was made with layers that have left the project. Choose them again: {parameters}.</source>
      <translation>制定方案所用的图层已不在工程中。请重新选择：{parameters}。</translation>
    </message>
    <message>
      <source>{name}, version {version}</source>
      <translation>{name}，第 {version} 版</translation>
    </message>
    <message>
      <source>{layer} (news)</source>
      <translation>{layer}（新增）</translation>
    </message>
    <message>
      <source>{layer} (copy)</source>
      <translation>{layer}（副本）</translation>
    </message>
    <message>
      <source>"{layer}" cannot be opened from {file}.</source>
      <translation>无法从 {file} 打开“{layer}”。</translation>
    </message>
    <message>
      <source>QGIS cannot transform from {source} to {target}. Give the layer a CRS on Earth.</source>
      <translation>QGIS 无法从 {source} 转换到 {target}。请为图层指定地球坐标系。</translation>
    </message>
    <message>
      <source>"{layer}" is the first layer of its file. These are left out: {layers}. Give them too.</source>
      <translation>“{layer}”是其文件的第一个图层。以下图层未被采用：{layers}。请一并提供。</translation>
    </message>
    <message>
      <source>The file of "{layer}" has links, which are left out: {links}. Give the file itself.</source>
      <translation>“{layer}”的文件含有链接，这些链接未被采用：{links}。请直接提供该文件。</translation>
    </message>
    <message>
      <source>"{layer}" shows one type of geometry, so {count} features of its file that mix types are left out: {features}. Give the file itself.</source>
      <translation>“{layer}”只显示一种几何类型，因此其文件中 {count} 个混合类型的要素未被采用：{features}。请直接提供该文件。</translation>
    </message>
    <message>
      <source>{parameter} is {value:g}. Enter a whole number from 0 to {most}.</source>
      <translation>{parameter} 为 {value:g}。请输入 0 到 {most} 的整数。</translation>
    </message>
    <message>
      <source>{SITES} are not used, because {NEW_BASES} is 0.</source>
      <translation>由于 {NEW_BASES} 为 0，未使用 {SITES}。</translation>
    </message>
    <message>
      <source>There is nothing to advise on. Give {INCIDENTS} or {OPERATION}.</source>
      <translation>没有可供建议的内容。请提供 {INCIDENTS} 或 {OPERATION}。</translation>
    </message>
    <message>
      <source>{NOW_MIN} is not used without {OPERATION}.</source>
      <translation>没有 {OPERATION} 时不使用 {NOW_MIN}。</translation>
    </message>
    <message>
      <source>No incident is open at minute {now:g}, so there is nothing to advise on.</source>
      <translation>第 {now:g} 分钟已没有待处理事件，因此无可建议。</translation>
    </message>
    <message>
      <source>No vehicle is in service, so there is nothing to advise on. Add some to the fleet.</source>
      <translation>没有可用的载具，因此无可建议。请向机队添加载具。</translation>
    </message>
    <message>
      <source>This is for minute {now:.0f} of the operation. Incidents still open: {incidents}. Vehicles in service: {vehicles}. The figures are those of the whole operation, from its start.</source>
      <translation>此建议针对行动的第 {now:.0f} 分钟。待处理事件：{incidents}。可用载具：{vehicles}。各项数据针对整个行动，从其开始时算起。</translation>
    </message>
    <message>
      <source>The advice also uses what the operation does not hold: {inputs}. Applying it leaves that out, so it may give other figures or be refused.</source>
      <translation>此建议还使用了行动中没有的内容：{inputs}。应用建议时不会包含这些内容，因此数据可能不同，或应用被拒绝。</translation>
    </message>
    <message>
      <source>Wrote {file}</source>
      <translation>已写入 {file}</translation>
    </message>
    <message>
      <source>The operation has no vehicle "{name}". Choose from: {vehicles}.</source>
      <translation>行动中没有载具“{name}”。请从以下选择：{vehicles}。</translation>
    </message>
    <message>
      <source>Rescue plan</source>
      <translation>救援方案</translation>
    </message>
    <message>
      <source>{parameter} is not set. Choose a layer for it.</source>
      <translation>未设置 {parameter}。请为其选择图层。</translation>
    </message>
    <message>
      <source>Reading the layers…</source>
      <translation>正在读取图层…</translation>
    </message>
    <message>
      <source>Both {BASES} and {BASE_POINT} are given. The layer is used, and the point is not.</source>
      <translation>同时提供了{BASES}和{BASE_POINT}。将使用图层，不使用该点。</translation>
    </message>
    <message>
      <source>{BASE_POINT} has no CRS, so it is taken to be in that of the incidents.</source>
      <translation>{BASE_POINT}没有坐标系，按事件图层的坐标系处理。</translation>
    </message>
    <message>
      <source>Saved version {number} of the operation "{file}".</source>
      <translation>已保存行动 "{file}" 的版本 {number}。</translation>
    </message>
    <message>
      <source>{OPERATION} is not set. Choose its file.</source>
      <translation>未设置{OPERATION}。请选择其文件。</translation>
    </message>
    <message>
      <source>Both an operation and layers of a plan are given. The operation's plan is used.</source>
      <translation>同时给出了行动和方案图层。将使用行动中的方案。</translation>
    </message>
    <message>
      <source>{parameter} is not set. Choose the routes and the stops of a plan, or an operation.</source>
      <translation>未设置 {parameter}。请选择方案的路线和停靠点，或选择一个行动。</translation>
    </message>
    <message>
      <source>{label} is {value} in this run, in place of the operation's own.</source>
      <translation>本次运行中{label}为 {value}，取代行动自身的值。</translation>
    </message>
    <message>
      <source>An operation is a GeoPackage. End the name "{file}" with .gpkg.</source>
      <translation>行动文件是 GeoPackage。请让名称 "{file}" 以 .gpkg 结尾。</translation>
    </message>
    <message>
      <source>"{file}" is not an operation, and one would replace its {layers}. Choose another file.</source>
      <translation>"{file}" 不是行动文件，写入行动会替换其中的 {layers}。请选择其他文件。</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>型号</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>基地</translation>
    </message>
    <message>
      <source>Trip</source>
      <translation>行程</translation>
    </message>
    <message>
      <source>Height above ground (m)</source>
      <translation>离地高度（m）</translation>
    </message>
    <message>
      <source>Leaves (minute)</source>
      <translation>出发（第几分钟）</translation>
    </message>
    <message>
      <source>Back (minute)</source>
      <translation>返回（第几分钟）</translation>
    </message>
    <message>
      <source>Starts at</source>
      <translation>开始时间</translation>
    </message>
    <message>
      <source>Ends at</source>
      <translation>结束时间</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <source>Spare cargo (kg)</source>
      <translation>多余货物（kg）</translation>
    </message>
    <message>
      <source>Planned (minute)</source>
      <translation>规划（第几分钟）</translation>
    </message>
    <message>
      <source>Longitude of the base</source>
      <translation>基地经度</translation>
    </message>
    <message>
      <source>Latitude of the base</source>
      <translation>基地纬度</translation>
    </message>
    <message>
      <source>Range (km)</source>
      <translation>续航（km）</translation>
    </message>
    <message>
      <source>Offset from UTC (min)</source>
      <translation>与 UTC 的时差（分钟）</translation>
    </message>
    <message>
      <source>Layers used</source>
      <translation>所用图层</translation>
    </message>
    <message>
      <source>Margins used</source>
      <translation>所用余量</translation>
    </message>
    <message>
      <source>Vehicles in the fleet</source>
      <translation>机队载具数</translation>
    </message>
    <message>
      <source>Battery left (%)</source>
      <translation>剩余电量（%）</translation>
    </message>
    <message>
      <source>Endurance, empty (min)</source>
      <translation>空载续航时间（分钟）</translation>
    </message>
    <message>
      <source>Endurance, loaded (min)</source>
      <translation>满载续航时间（分钟）</translation>
    </message>
    <message>
      <source>Reserve (%)</source>
      <translation>预留电量（%）</translation>
    </message>
    <message>
      <source>Wind limit (m/s)</source>
      <translation>风速上限（m/s）</translation>
    </message>
    <message>
      <source>Has heights and times</source>
      <translation>含高度和时间</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>颜色</translation>
    </message>
    <message>
      <source>Made at</source>
      <translation>制定时间</translation>
    </message>
    <message>
      <source>Stop number</source>
      <translation>停靠点序号</translation>
    </message>
    <message>
      <source>Arrives (minute)</source>
      <translation>到达（第几分钟）</translation>
    </message>
    <message>
      <source>Walk (m)</source>
      <translation>步行（m）</translation>
    </message>
    <message>
      <source>Late (min)</source>
      <translation>延误（分钟）</translation>
    </message>
    <message>
      <source>Arrives at</source>
      <translation>到达时间</translation>
    </message>
    <message>
      <source>Walk through damage (m)</source>
      <translation>穿越灾损区步行（m）</translation>
    </message>
    <message>
      <source>Bearing of the walk (°)</source>
      <translation>步行方位角（°）</translation>
    </message>
    <message>
      <source>Deadline (minute)</source>
      <translation>时限（第几分钟）</translation>
    </message>
    <message>
      <source>Changed</source>
      <translation>已变更</translation>
    </message>
    <message>
      <source>Held</source>
      <translation>暂缓出发</translation>
    </message>
    <message>
      <source>Takes off from</source>
      <translation>起飞载车</translation>
    </message>
    <message>
      <source>Drones on board</source>
      <translation>车载无人机</translation>
    </message>
    <message>
      <source>Why it is stranded</source>
      <translation>受困原因</translation>
    </message>
    <message>
      <source>Time rules used</source>
      <translation>所用时间规则</translation>
    </message>
    <message>
      <source>Pilots at the base</source>
      <translation>基地的飞手</translation>
    </message>
    <message>
      <source>On duty from (minute)</source>
      <translation>值勤开始（第几分钟）</translation>
    </message>
    <message>
      <source>On duty until (minute)</source>
      <translation>值勤结束（第几分钟）</translation>
    </message>
    <message>
      <source>Earliest arrival (minute)</source>
      <translation>最早到达（第几分钟）</translation>
    </message>
    <message>
      <source>Parts of the load</source>
      <translation>货物份数</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>原因</translation>
    </message>
    <message>
      <source>Detail</source>
      <translation>详情</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>活动</translation>
    </message>
    <message>
      <source>From (minute)</source>
      <translation>起（第几分钟）</translation>
    </message>
    <message>
      <source>To (minute)</source>
      <translation>止（第几分钟）</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>规则</translation>
    </message>
    <message>
      <source>Minute</source>
      <translation>分钟</translation>
    </message>
    <message>
      <source>Flood</source>
      <translation>洪水</translation>
    </message>
    <message>
      <source>For a time</source>
      <translation>限时</translation>
    </message>
    <message>
      <source>Always</source>
      <translation>始终</translation>
    </message>
    <message>
      <source>{vehicle} (lost)</source>
      <translation>{vehicle}（损失）</translation>
    </message>
    <message>
      <source>{vehicle} (stranded)</source>
      <translation>{vehicle}（受困）</translation>
    </message>
    <message>
      <source>other</source>
      <translation>其他</translation>
    </message>
    <message>
      <source>Launch site</source>
      <translation>起降点</translation>
    </message>
    <message>
      <source>{incident}, priority {priority}</source>
      <translation>{incident}，优先级 {priority}</translation>
    </message>
    <message>
      <source>{vehicle} (parked)</source>
      <translation>{vehicle}（停驻）</translation>
    </message>
    <message>
      <source>{vehicle} (on board)</source>
      <translation>{vehicle}（在车上）</translation>
    </message>
    <message>
      <source>{incident} ({parts} parts)</source>
      <translation>{incident}（{parts} 份）</translation>
    </message>
    <message>
      <source>Done: {vehicle} arrived at {time}.</source>
      <translation>已完成：{vehicle} 于 {time} 到达。</translation>
    </message>
    <message>
      <source>{vehicle} arrives at {time}.</source>
      <translation>{vehicle} 将于 {time} 到达。</translation>
    </message>
    <message>
      <source>Arrive not before {time}.</source>
      <translation>不得早于 {time} 到达。</translation>
    </message>
    <message>
      <source>Trip {trip}, stop {seq}, {load} kg.</source>
      <translation>行程 {trip}，停靠点 {seq}，{load} kg。</translation>
    </message>
    <message>
      <source>Part {part} of {parts}.</source>
      <translation>第 {part} 份，共 {parts} 份。</translation>
    </message>
    <message>
      <source>Then {metres} m on foot.</source>
      <translation>然后步行 {metres} m。</translation>
    </message>
    <message>
      <source>{minutes} min past its deadline.</source>
      <translation>超出时限 {minutes} 分钟。</translation>
    </message>
    <message>
      <source>Changed by the latest update.</source>
      <translation>已在最近一次更新中变更。</translation>
    </message>
    <message>
      <source>Leaves base {base} at {start}, back at {end}.</source>
      <translation>{start} 离开基地 {base}，{end} 返回。</translation>
    </message>
    <message>
      <source>Left base {base} at {start}, and does not return.</source>
      <translation>已于 {start} 离开基地 {base}，不再返回。</translation>
    </message>
    <message>
      <source>Takes off from {carrier} at its launch site at {start}. The flight ends at {end}.</source>
      <translation>{start} 在起降点从 {carrier} 起飞，{end} 结束飞行。</translation>
    </message>
    <message>
      <source>Stops: {n_stops}. {length} km, {load} kg.</source>
      <translation>停靠点：{n_stops} 个。{length} km，{load} kg。</translation>
    </message>
    <message>
      <source>Battery left: {percent} %.</source>
      <translation>剩余电量：{percent} %。</translation>
    </message>
    <message>
      <source>Nobody goes here: {reason}.</source>
      <translation>无人前往：{reason}。</translation>
    </message>
    <message>
      <source>In force {times}.</source>
      <translation>生效时段：{times}。</translation>
    </message>
    <message>
      <source>Always in force.</source>
      <translation>始终生效。</translation>
    </message>
    <message>
      <source>"{target}" would hold only {found} of {rows} rows. Free some space, or save as a GeoPackage.</source>
      <translation>“{target}”将只包含 {rows} 行中的 {found} 行。请释放一些空间，或保存为 GeoPackage。</translation>
    </message>
    <message>
      <source>two outputs have this same path</source>
      <translation>两个输出使用了同一路径</translation>
    </message>
    <message>
      <source>{parameter} would replace the operation "{file}". Choose another file.</source>
      <translation>{parameter} 会替换行动 "{file}"。请选择其他文件。</translation>
    </message>
    <message>
      <source>it or its folder is read-only</source>
      <translation>该文件或其文件夹为只读</translation>
    </message>
    <message>
      <source>{parameter} would replace "{layer}", which has unsaved edits. Save or discard them.</source>
      <translation>{parameter} 将替换“{layer}”，但该图层有未保存的编辑。请保存或放弃这些编辑。</translation>
    </message>
    <message>
      <source>{file} cannot hold M values, which give the minute at each vertex. It can be viewed, but not re-planned, checked or exported. Save {parameter} as a GeoPackage for that.</source>
      <translation>{file} 无法保存表示各顶点分钟数的 M 值。它可以查看，但不能重新规划、检查或导出。如有需要，请将 {parameter} 保存为 GeoPackage。</translation>
    </message>
    <message>
      <source>Vehicles that have been out keep their base: {vehicles}. To see what moving them would gain, ask for advice on the layers of a new plan.</source>
      <translation>已出动过的载具保留原基地：{vehicles}。如需了解调动它们的收益，请针对新方案的图层获取建议。</translation>
    </message>
    <message>
      <source>Every vehicle has been out, so none can change its base.</source>
      <translation>所有载具都已出动过，因此均不能更换基地。</translation>
    </message>
    <message>
      <source>There is only one base.</source>
      <translation>只有一个基地。</translation>
    </message>
    <message>
      <source>No move was found that gains anything. Vehicles go only to bases that they can get to.</source>
      <translation>未找到有收益的调动。载具只会调往其能到达的基地。</translation>
    </message>
    <message>
      <source>Looking for a place for a forward base…</source>
      <translation>正在寻找前进基地的位置…</translation>
    </message>
    <message>
      <source>No further place was found that vehicles can get to and work from.</source>
      <translation>未找到其他载具能到达并开展作业的地点。</translation>
    </message>
    <message>
      <source>A further base gains nothing beyond the moves that are advised.</source>
      <translation>在所建议的调动之外，再设基地没有收益。</translation>
    </message>
    <message>
      <source>This advice moves more pilots than {base} can spare by now. Ask for advice again.</source>
      <translation>此建议调动的飞手多于 {base} 目前能抽出的人数。请重新获取建议。</translation>
    </message>
    <message>
      <source>This advice moves {count} × {type} from {base}, but those there that have not been out yet are only {free}. A vehicle that has left its base keeps it. Ask for advice again, for the present minute.</source>
      <translation>此建议从 {base} 调出 {count} × {type}，但那里尚未出动过的只有 {free} 台。已出动过的载具不能更换基地。请按当前分钟重新获取建议。</translation>
    </message>
    <message>
      <source>Nobody could fly it: {base} has {count} × {type} already, and pilots for {pilots} at a time.</source>
      <translation>无人能操控它：{base} 已有 {count} × {type}，而飞手只够同时操控 {pilots} 台。</translation>
    </message>
    <message>
      <source>This is on already.</source>
      <translation>此项已启用。</translation>
    </message>
    <message>
      <source>Every load fits every vehicle.</source>
      <translation>每份物资都能装入任何载具。</translation>
    </message>
    <message>
      <source>Carriers are not part of the published method.</source>
      <translation>已发表的方法不包含运载车。</translation>
    </message>
    <message>
      <source>No base has both drones and ground vehicles.</source>
      <translation>没有基地同时拥有无人机和地面车辆。</translation>
    </message>
    <message>
      <source>{RECIPE} does not fit the fleet and bases that the operation has now. Ask for advice again.</source>
      <translation>{RECIPE} 与行动现有的机队和基地不符。请重新获取建议。</translation>
    </message>
    <message>
      <source>Finding out where the vehicles could be moved…</source>
      <translation>正在确定载具可调往何处…</translation>
    </message>
    <message>
      <source>No vehicle can get to these {SITES} from its base within its range, so they are left out: {sites}. Check their positions, and the roads and hazards on the way.</source>
      <translation>没有载具能在航程内从基地到达这些 {SITES}，因此已略去：{sites}。请检查其位置以及沿途的道路和危险区。</translation>
    </message>
    <message>
      <source>A base nearer to these incidents might serve them: {incidents}. The advice could not tell whether there is land for it, so it proposes none there. Give {ROADS} or {SITES}.</source>
      <translation>更靠近这些事件的基地或许能为其提供服务：{incidents}。建议无法判断那里是否有陆地，因此未在那里提出基地。请提供 {ROADS} 或 {SITES}。</translation>
    </message>
    <message>
      <source>Forward {number}</source>
      <translation>前进基地 {number}</translation>
    </message>
    <message>
      <source>One more pilot and {type} at {base}</source>
      <translation>在 {base} 增加一名飞手和一台 {type}</translation>
    </message>
    <message>
      <source>One more pilot at {base}</source>
      <translation>在 {base} 增加一名飞手</translation>
    </message>
    <message>
      <source>One more {type} at {base}</source>
      <translation>在 {base} 增加一台 {type}</translation>
    </message>
    <message>
      <source>The objective "{objective}"</source>
      <translation>目标“{objective}”</translation>
    </message>
    <message>
      <source>Forward bases: {count}</source>
      <translation>前进基地：{count}</translation>
    </message>
    <message>
      <source>Things as they are</source>
      <translation>现状</translation>
    </message>
    <message>
      <source>Moving vehicles between bases</source>
      <translation>在基地间调动载具</translation>
    </message>
    <message>
      <source>A forward base</source>
      <translation>一个前进基地</translation>
    </message>
    <message>
      <source>One more pilot</source>
      <translation>增加一名飞手</translation>
    </message>
    <message>
      <source>Carrying drones</source>
      <translation>车载无人机</translation>
    </message>
    <message>
      <source>Splitting loads</source>
      <translation>拆分物资</translation>
    </message>
    <message>
      <source>Not tried to the end: the run ended first.</source>
      <translation>未尝试完：运行已先结束。</translation>
    </message>
    <message>
      <source>This gains nothing: its plan was worse.</source>
      <translation>没有收益：其方案更差。</translation>
    </message>
    <message>
      <source>This gains nothing.</source>
      <translation>没有收益。</translation>
    </message>
    <message>
      <source>Each figure is that of a whole, checked plan with a short search, so a full plan may differ by a few per cent. A gain below {share:.0f} % counts as none. Each change was tried alone, so gains do not add up.</source>
      <translation>每个数据都来自经短时搜索得到、并通过检查的完整方案，正式方案可能相差几个百分点。低于 {share:.0f} % 的收益视为没有。每项改动均单独尝试，收益不能相加。</translation>
    </message>
    <message>
      <source>Moving vehicles, crews and supplies takes time, which is not counted.</source>
      <translation>调动载具、人员和物资需要时间，未计在内。</translation>
    </message>
    <message>
      <source>A forward base is chosen from the map alone. Check that the place is safe and has room.</source>
      <translation>前进基地仅依据地图选定。请确认该地点安全且空间足够。</translation>
    </message>
    <message>
      <source>Without roads, the way to a forward base may lead across water. Give water as a barrier.</source>
      <translation>没有道路图层时，前往前进基地的路线可能穿过水域。请将水域作为屏障提供。</translation>
    </message>
    <message>
      <source>A vehicle that is moved or added keeps the hours of its type, in minutes from {start}.</source>
      <translation>调动或新增的载具沿用其类型的工作时段，以自 {start} 起的分钟数计。</translation>
    </message>
    <message>
      <source>More time would help. Incidents that are left for lack of it: {incidents}. The first: {detail}</source>
      <translation>增加时间会有帮助。因时间不足而未服务的事件：{incidents}。第一个：{detail}</translation>
    </message>
    <message>
      <source>{served} of {total} incidents are served, and the last vehicle is back after {minutes:.0f} min.</source>
      <translation>{total} 个事件中已服务 {served} 个，最后一台载具在 {minutes:.0f} 分钟后返回。</translation>
    </message>
    <message>
      <source>Vehicles with nothing to do: {count}.</source>
      <translation>闲置载具：{count}。</translation>
    </message>
    <message>
      <source>This is a new, quick plan for the comparison, so its figures may differ from your plan's.</source>
      <translation>这是为比较而快速生成的新方案，因此其数据可能与您的方案不同。</translation>
    </message>
    <message>
      <source>Open the base "{base}" at {lat:.5f}, {lon:.5f}.</source>
      <translation>在 {lat:.5f}, {lon:.5f} 设立基地“{base}”。</translation>
    </message>
    <message>
      <source>Move {vehicles} from {origin} to {target}.</source>
      <translation>将 {vehicles} 从 {origin} 调往 {target}。</translation>
    </message>
    <message>
      <source>Pilots who go from {origin} to {target}: {count}.</source>
      <translation>从 {origin} 前往 {target} 的飞手：{count}。</translation>
    </message>
    <message>
      <source>Find one more pilot for {target}.</source>
      <translation>为 {target} 增配一名飞手。</translation>
    </message>
    <message>
      <source>Find one more {type} for {base}.</source>
      <translation>为 {base} 增配一台 {type}。</translation>
    </message>
    <message>
      <source>Let each ground vehicle carry {count} drones, if it can.</source>
      <translation>如有条件，让每辆地面车辆搭载 {count} 架无人机。</translation>
    </message>
    <message>
      <source>Let heavy loads go in several parts, if they can be divided.</source>
      <translation>如可拆分，将重的物资分几份运送。</translation>
    </message>
    <message>
      <source>Set {OBJECTIVE} to "{objective}".</source>
      <translation>将 {OBJECTIVE} 设为“{objective}”。</translation>
    </message>
    <message>
      <source>That serves {now} incidents instead of {was}.</source>
      <translation>这样可服务 {now} 个事件，而非 {was} 个。</translation>
    </message>
    <message>
      <source>That serves as many incidents, but more urgent ones.</source>
      <translation>这样服务的事件数相同，但更紧急。</translation>
    </message>
    <message>
      <source>Deadlines are missed by {now:.0f} min in all instead of {was:.0f}.</source>
      <translation>超出时限共 {now:.0f} 分钟，而非 {was:.0f} 分钟。</translation>
    </message>
    <message>
      <source>The last vehicle is back after {now:.0f} min instead of {was:.0f}.</source>
      <translation>最后一台载具在 {now:.0f} 分钟后返回，而非 {was:.0f} 分钟。</translation>
    </message>
    <message>
      <source>The distance is {now:.1f} km instead of {was:.1f}.</source>
      <translation>距离为 {now:.1f} km，而非 {was:.1f} km。</translation>
    </message>
    <message>
      <source>The mean arrival, weighted by priority, is {now:.1f} min instead of {was:.1f}.</source>
      <translation>按优先级加权的平均到达时间为 {now:.1f} 分钟，而非 {was:.1f} 分钟。</translation>
    </message>
    <message>
      <source>The energy is {now:.0f} Wh instead of {was:.0f}.</source>
      <translation>能耗为 {now:.0f} Wh，而非 {was:.0f} Wh。</translation>
    </message>
    <message>
      <source>The move takes time that is not counted: about {minutes:.0f} min for {km:.1f} km, plus packing.</source>
      <translation>调动所需时间未计在内：{km:.1f} km 约需 {minutes:.0f} 分钟，另加装运时间。</translation>
    </message>
    <message>
      <source>The vehicles to move: {vehicles}.</source>
      <translation>需调动的载具：{vehicles}。</translation>
    </message>
    <message>
      <source>Making up to {plans} plans, with about {iterations:,.0f} iterations of search in all.</source>
      <translation>最多制定 {plans} 个方案，共约 {iterations:,.0f} 次搜索迭代。</translation>
    </message>
    <message>
      <source>Making up to {plans} plans, with {search:.0f} s of search in all. The run ends within {stop:.0f} s, or within {times} times what its first plan takes if that is longer.</source>
      <translation>最多制定 {plans} 个方案，共搜索 {search:.0f} 秒。运行将在 {stop:.0f} 秒内结束；若首个方案用时的 {times} 倍更长，则以其为限。</translation>
    </message>
    <message>
      <source>Planning things as they are…</source>
      <translation>正在按现状规划…</translation>
    </message>
    <message>
      <source>Trying: {change}</source>
      <translation>正在尝试：{change}</translation>
    </message>
    <message>
      <source>It could not be planned: {problem}</source>
      <translation>无法规划：{problem}</translation>
    </message>
    <message>
      <source>Not tried: the run ended first.</source>
      <translation>未尝试：运行已先结束。</translation>
    </message>
    <message>
      <source>The run ended before every change was tried. Let it finish, or raise {TIME_LIMIT}.</source>
      <translation>运行在尝试完所有改动前已结束。请让其运行完毕，或增大 {TIME_LIMIT}。</translation>
    </message>
    <message>
      <source>Carriers are not part of the published method, so this plan carries no drones. Change {METHOD} to use them.</source>
      <translation>已发表的方法不包含运载车，因此本方案不运载无人机。如需使用，请更改 {METHOD}。</translation>
    </message>
    <message>
      <source>These incidents are not listed exactly once, as served or as unserved: {incidents}.</source>
      <translation>这些事件没有恰好列出一次（已服务或未服务）：{incidents}。</translation>
    </message>
    <message>
      <source>These stops have no incident: {incidents}.</source>
      <translation>这些停靠点没有对应的事件：{incidents}。</translation>
    </message>
    <message>
      <source>is given to a drone that is on board {carrier}, which is lost or stranded.</source>
      <translation>分配给了 {carrier} 上的无人机，而该车已损失或受困。</translation>
    </message>
    <message>
      <source>has {carrier} as its carrier, and only drones are carried.</source>
      <translation>以 {carrier} 为运载车，但只有无人机可被搭载。</translation>
    </message>
    <message>
      <source>starts from {carrier}, which is no ground vehicle on a trip at that minute.</source>
      <translation>从 {carrier} 起飞，但它此时不是正在出行的地面车辆。</translation>
    </message>
    <message>
      <source>starts from {carrier}, which is of another base, {base}.</source>
      <translation>从 {carrier} 起飞，但该车属于另一基地 {base}。</translation>
    </message>
    <message>
      <source>starts from {carrier}, which does not have it among its riders.</source>
      <translation>从 {carrier} 起飞，但该车搭载的无人机（riders）中没有它。</translation>
    </message>
    <message>
      <source>is still in the air when the trip of {carrier} ends.</source>
      <translation>在 {carrier} 的行程结束时仍在空中。</translation>
    </message>
    <message>
      <source>is in the air while {carrier} drives; it must stay parked.</source>
      <translation>在 {carrier} 行驶时仍在空中；该车必须保持停放。</translation>
    </message>
    <message>
      <source>starts or ends {gap:.0f} m from {carrier}.</source>
      <translation>起点或终点距 {carrier} {gap:.0f} 米。</translation>
    </message>
    <message>
      <source>starts from {carrier} in a tunnel.</source>
      <translation>在隧道内从 {carrier} 起飞。</translation>
    </message>
    <message>
      <source>has {riders} on board, and the number of drones that it can carry is {seats}.</source>
      <translation>搭载了 {riders}，而其可搭载的无人机数为 {seats}。</translation>
    </message>
    <message>
      <source>has {rider} on board, which is not a drone of its base.</source>
      <translation>搭载了 {rider}，但它不是本基地的无人机。</translation>
    </message>
    <message>
      <source>is under way while it rides on {carrier}, from minute {start:.2f} to {end:.2f}.</source>
      <translation>在搭乘 {carrier} 期间（第 {start:.2f} 至 {end:.2f} 分钟）另有行程。</translation>
    </message>
    <message>
      <source>has {rider} on board, which rides on {carrier} at the same time.</source>
      <translation>搭载了 {rider}，但它同时也在 {carrier} 上。</translation>
    </message>
    <message>
      <source>comes within {gap:.1f} m of {other} at minute {minute:.2f}; the separation is {limit:g} m.</source>
      <translation>在第 {minute:.2f} 分钟距 {other} 仅 {gap:.1f} m；要求间隔为 {limit:g} m。</translation>
    </message>
    <message>
      <source>That is if one of them is {seconds:.0f} s late.</source>
      <translation>前提是其中一架晚 {seconds:.0f} 秒。</translation>
    </message>
    <message>
      <source>uses base {base} {seconds:.0f} s after {other}; the gap is {limit:g} s.</source>
      <translation>在 {other} 之后 {seconds:.0f} 秒使用基地 {base}；间隔应为 {limit:g} 秒。</translation>
    </message>
    <message>
      <source>takes off from or lands on {carrier} {seconds:.0f} s after {other}; the gap is {limit:g} s.</source>
      <translation>在 {other} 之后 {seconds:.0f} 秒于 {carrier} 起降；间隔应为 {limit:g} 秒。</translation>
    </message>
    <message>
      <source>It was already under way at the re-plan. Tell its crew.</source>
      <translation>重新规划时它已在途中。请通知其机组。</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}: {what}</source>
      <translation>{vehicle}，行程 {trip}：{what}</translation>
    </message>
    <message>
      <source>leaves the area.</source>
      <translation>离开了作业区域。</translation>
    </message>
    <message>
      <source>leaves the roads.</source>
      <translation>离开了道路。</translation>
    </message>
    <message>
      <source>comes within {gap:.1f} m of {hazard}; the clearance is {limit:g} m.</source>
      <translation>距 {hazard} 仅 {gap:.1f} m；安全间距为 {limit:g} m。</translation>
    </message>
    <message>
      <source>runs into {hazard}.</source>
      <translation>进入了 {hazard}。</translation>
    </message>
    <message>
      <source>feature {feature} of "{layer}"</source>
      <translation>“{layer}”的要素 {feature}</translation>
    </message>
    <message>
      <source>starts or ends {gap:.0f} m from base {base}.</source>
      <translation>起点或终点距基地 {base} 有 {gap:.0f} m。</translation>
    </message>
    <message>
      <source>flies at {height:g} m, outside the band from {low:g} to {high:g} m.</source>
      <translation>飞行高度 {height:g} m，超出 {low:g} 至 {high:g} m 的范围。</translation>
    </message>
    <message>
      <source>is of type "{type}", which the fleet does not have. Give the fleet that the plan was made for.</source>
      <translation>的类型为“{type}”，机队中没有该类型。请提供制定方案时所用的机队。</translation>
    </message>
    <message>
      <source>runs out of range here: the trip is {length:.2f} km, and the range is {range:g} km.</source>
      <translation>在此处续航耗尽：行程 {length:.2f} km，续航为 {range:g} km。</translation>
    </message>
    <message>
      <source>carries {load:g} kg, and the payload is {payload:g} kg.</source>
      <translation>装载 {load:g} kg，而载重为 {payload:g} kg。</translation>
    </message>
    <message>
      <source>is timed at {speed:g} km/h, and the vehicle makes {limit:g} km/h.</source>
      <translation>按 {speed:g} km/h 计时，而载具速度为 {limit:g} km/h。</translation>
    </message>
    <message>
      <source>takes off in {wind:g} m/s of wind, and its limit is {limit:g} m/s.</source>
      <translation>在 {wind:g} m/s 的风中起飞，而其上限为 {limit:g} m/s。</translation>
    </message>
    <message>
      <source>the leg that ends here takes {needed:.2f} min, and the timetable gives it {given:.2f} min.</source>
      <translation>在此结束的一段需要 {needed:.2f} 分钟，而时刻表给了 {given:.2f} 分钟。</translation>
    </message>
    <message>
      <source>misses its stop for {incident} by {gap:.0f} m.</source>
      <translation>偏离 {incident} 的停靠点 {gap:.0f} m。</translation>
    </message>
    <message>
      <source>leaves {incident} before it arrives.</source>
      <translation>在到达 {incident} 之前就已离开。</translation>
    </message>
    <message>
      <source>leaves before minute 0.</source>
      <translation>在第 0 分钟之前出发。</translation>
    </message>
    <message>
      <source>leaves at minute {minute:.2f}, and is not back and reloaded until minute {ready:.2f}.</source>
      <translation>在第 {minute:.2f} 分钟出发，但要到第 {ready:.2f} 分钟才能返回并完成补给。</translation>
    </message>
    <message>
      <source>is given to a vehicle that is lost or stranded.</source>
      <translation>分配给了已损失或受困的载具。</translation>
    </message>
    <message>
      <source>is more than the {limit} trips that the vehicle may make.</source>
      <translation>超过了该载具允许的 {limit} 次行程。</translation>
    </message>
    <message>
      <source>needs another "{type}" at base {base}, where the fleet has {count}.</source>
      <translation>需要基地 {base} 再有一台“{type}”，而机队在该处只有 {count} 台。</translation>
    </message>
    <message>
      <source>leaves at minute {minute:.2f}, and its hours begin at minute {limit:g}.</source>
      <translation>在第 {minute:.2f} 分钟出发，而其值勤时段从第 {limit:g} 分钟开始。</translation>
    </message>
    <message>
      <source>is back at minute {minute:.2f}, and its hours end at minute {limit:g}.</source>
      <translation>在第 {minute:.2f} 分钟返回，而其值勤时段在第 {limit:g} 分钟结束。</translation>
    </message>
    <message>
      <source>leaves at minute {minute:.2f} with {rider}, whose hours begin at minute {limit:g}.</source>
      <translation>在第 {minute:.2f} 分钟载着 {rider} 出发，而后者的值勤时段从第 {limit:g} 分钟开始。</translation>
    </message>
    <message>
      <source>is back at minute {minute:.2f} with {rider}, whose hours end at minute {limit:g}.</source>
      <translation>在第 {minute:.2f} 分钟载着 {rider} 返回，而后者的值勤时段在第 {limit:g} 分钟结束。</translation>
    </message>
    <message>
      <source>flies from minute {start:.1f} to {end:.1f} while the sun is down at base {base}.</source>
      <translation>在第 {start:.1f} 至 {end:.1f} 分钟飞行，此时基地 {base} 的太阳在地平线以下。</translation>
    </message>
    <message>
      <source>has no pilot at minute {minute:.2f}. Drones of base {base} out: {count}; pilots: {pilots}.</source>
      <translation>在第 {minute:.2f} 分钟没有飞手。基地 {base} 在外的无人机：{count}；飞手：{pilots}。</translation>
    </message>
    <message>
      <source>is too fast here: this stretch takes {needed:.1f} s, and the plan gives it {given:.1f} s.</source>
      <translation>此处过快：这一段需要 {needed:.1f} 秒，方案只给了 {given:.1f} 秒。</translation>
    </message>
    <message>
      <source>flies where the elevation model has no data.</source>
      <translation>飞经高程模型无数据的区域。</translation>
    </message>
    <message>
      <source>stops {height:.0f} m above the ground, where it should be at {wanted:g} m.</source>
      <translation>停在离地 {height:.0f} m 处，应为 {wanted:g} m。</translation>
    </message>
    <message>
      <source>reaches its reserve here: the trip takes {used:.0%} of the battery, and {usable:.0%} may be used.</source>
      <translation>在此触及备用电量：该行程耗电 {used:.0%}，可用 {usable:.0%}。</translation>
    </message>
    <message>
      <source>has a line that runs from minute {start:.2f} to {end:.2f}, and other times in its fields.</source>
      <translation>其线从第 {start:.2f} 分钟到第 {end:.2f} 分钟，与字段中的时间不符。</translation>
    </message>
    <message>
      <source>looks for {incident} {gap:.0f} m from where it is.</source>
      <translation>在距 {incident} 实际位置 {gap:.0f} m 处寻找它。</translation>
    </message>
    <message>
      <source>brings {load:g} kg to {incident}, which needs {demand:g} kg.</source>
      <translation>向 {incident} 运送 {load:g} kg，而它需要 {demand:g} kg。</translation>
    </message>
    <message>
      <source>serves {incident}, which needs "{needs}".</source>
      <translation>服务 {incident}，而它需要“{needs}”。</translation>
    </message>
    <message>
      <source>stays {stay:.2f} min at {incident}, which needs {service:g} min.</source>
      <translation>在 {incident} 停留 {stay:.2f} min，而它需要 {service:g} min。</translation>
    </message>
    <message>
      <source>takes {incident} for priority {said}, and it has priority {priority}.</source>
      <translation>把 {incident} 当作优先级 {said}，而它的优先级是 {priority}。</translation>
    </message>
    <message>
      <source>has another deadline for {incident} than the incident has. Stop: {said}; incident: {due}.</source>
      <translation>为 {incident} 记录的截止时间与事件本身的不同。停靠点：{said}；事件：{due}。</translation>
    </message>
    <message>
      <source>The plan does not record its inputs, and this run has none of: {inputs}. If the plan had them, give them and run again.</source>
      <translation>该方案未记录其输入，本次运行缺少：{inputs}。如果方案曾使用它们，请提供后重新运行。</translation>
    </message>
    <message>
      <source>{parameter} is missing: the plan had {layers}, and this run does not heed that. Give it and run again, unless it no longer applies.</source>
      <translation>缺少{parameter}：方案曾使用 {layers}，本次运行未予考虑。除非已不再适用，请提供后重新运行。</translation>
    </message>
    <message>
      <source>The fleet has grown from {before} to {now} vehicles. Unless more have arrived, give the counts or the fleet table of the plan, and run again.</source>
      <translation>机队从 {before} 台增加到 {now} 台。除非确有增援，请提供原方案的数量或机队表后重新运行。</translation>
    </message>
    <message>
      <source>"{type}" had an endurance in the plan and has none in this run. Give it, and run again.</source>
      <translation>“{type}”在方案中有续航时间，本次运行却没有。请提供后重新运行。</translation>
    </message>
    <message>
      <source>The {field} of "{type}" has grown from {before:g} to {now:g}. Check that this is meant.</source>
      <translation>“{type}”的 {field} 从 {before:g} 增加到 {now:g}。请确认是否有意如此。</translation>
    </message>
    <message>
      <source>{parameter} was {before:g} in the plan and is {now} in this run. Check that this is meant.</source>
      <translation>{parameter} 在方案中为 {before:g}，本次运行为 {now}。请确认是否有意如此。</translation>
    </message>
    <message>
      <source>unset</source>
      <translation>未设置</translation>
    </message>
    <message>
      <source>The number of pilots at base {base} was {before:g} in the plan and is {now} in this run. Unless more have arrived, give {PILOTS} or the field pilots, and run again.</source>
      <translation>基地 {base} 的飞手人数在方案中为 {before:g}，本次运行中为 {now}。除非确有增援，请提供{PILOTS}或 pilots 字段后重新运行。</translation>
    </message>
    <message>
      <source>The hours of {vehicles} begin sooner or end later in this run than in the plan. Unless that is meant, give from_min and until_min in the fleet table, and run again.</source>
      <translation>本次运行中 {vehicles} 的值勤时段比方案中开始得更早或结束得更晚。除非有意如此，请在机队表中提供 from_min 和 until_min 后重新运行。</translation>
    </message>
    <message>
      <source>These incidents had an earliest time in the plan, and no incident has one in this run: {incidents}. Unless that is meant, give the field earliest_min, and run again.</source>
      <translation>这些事件在方案中有最早时间，而本次运行中没有任何事件有：{incidents}。除非有意如此，请提供 earliest_min 字段后重新运行。</translation>
    </message>
    <message>
      <source>Tested against these layers. {layers}.</source>
      <translation>已按以下图层检查。{layers}。</translation>
    </message>
    <message>
      <source>Tested against this fleet: {fleet}.</source>
      <translation>已按以下机队检查：{fleet}。</translation>
    </message>
    <message>
      <source>Tested against these margins: {margins}.</source>
      <translation>已按以下余量检查：{margins}。</translation>
    </message>
    <message>
      <source>serves {incident}, which another stop serves too.</source>
      <translation>服务了 {incident}，但另一停靠点也服务了它。</translation>
    </message>
    <message>
      <source>brings a part to {incident}, whose stops disagree on the number of parts: {counts}.</source>
      <translation>向 {incident} 运送一份物资，但其各停靠点的份数不一致：{counts}。</translation>
    </message>
    <message>
      <source>brings a part to {incident}, whose load is in {parts} parts; the plan delivers {count}.</source>
      <translation>向 {incident} 运送一份物资，其物资分为 {parts} 份；方案运送了 {count} 份。</translation>
    </message>
    <message>
      <source>brings the last part to {incident}; the parts make {total:g} kg, and it needs {demand:g} kg.</source>
      <translation>向 {incident} 运送最后一份物资；各份合计 {total:g} kg，而需求为 {demand:g} kg。</translation>
    </message>
    <message>
      <source>goes against a one-way road.</source>
      <translation>在单行道上逆行。</translation>
    </message>
    <message>
      <source>drives at {speed:.0f} km/h on a road that allows {limit:.0f} km/h.</source>
      <translation>在限速 {limit:.0f} km/h 的道路上以 {speed:.0f} km/h 行驶。</translation>
    </message>
    <message>
      <source>starts in a tunnel.</source>
      <translation>从隧道内出发。</translation>
    </message>
    <message>
      <source>stops for {incident} in a tunnel.</source>
      <translation>为 {incident} 在隧道内停靠。</translation>
    </message>
    <message>
      <source>stops {walk:.0f} m from {incident}; the limit is {limit:g} m.</source>
      <translation>停在距 {incident} {walk:.0f} m 处；上限为 {limit:g} m。</translation>
    </message>
    <message>
      <source>leaves {walk:.0f} m of the walk to {incident} in damage; the limit is {limit:g} m.</source>
      <translation>到 {incident} 的步行有 {walk:.0f} m 位于灾损区；上限为 {limit:g} m。</translation>
    </message>
    <message>
      <source>reaches {incident} {late:.2f} min after its deadline, and the plan says {said:.2f} min.</source>
      <translation>在截止时间后 {late:.2f} min 到达 {incident}，而方案写的是 {said:.2f} min。</translation>
    </message>
    <message>
      <source>reaches {incident} at minute {minute:.2f}, before its earliest time, minute {limit:g}.</source>
      <translation>在第 {minute:.2f} 分钟到达 {incident}，早于其最早时间（第 {limit:g} 分钟）。</translation>
    </message>
    <message>
      <source>stays {stay:.2f} min at {incident}, and needs {needed:.2f} min with the walk of {walk:.0f} m and back.</source>
      <translation>在 {incident} 停留 {stay:.2f} min，而算上单程 {walk:.0f} m 的往返步行需要 {needed:.2f} min。</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}: {walk:.0f} m of the walk to {incident} now lie in damage, and the plan says {said:.0f} m.</source>
      <translation>{vehicle}，行程 {trip}：前往 {incident} 的步行现有 {walk:.0f} m 位于灾损区，而方案写的是 {said:.0f} m。</translation>
    </message>
    <message>
      <source>The stays at {incidents} are tested for the walk alone. To add the service time, give {INCIDENTS}.</source>
      <translation>在 {incidents} 的停留只按步行时间检查。如需计入服务时间，请提供{INCIDENTS}。</translation>
    </message>
    <message>
      <source>The walks to {incidents} were not tested against the damage, because their stops have no bearing in walk_deg. Look at them on the map, or re-plan.</source>
      <translation>前往 {incidents} 的步行未对照灾损区检查，因为其停靠点的 walk_deg 中没有方位。请在地图上查看，或重新规划。</translation>
    </message>
    <message>
      <source>comes within {limit:g} m of {hazard}, which is closed to drones until minute {end:.1f}.</source>
      <translation>距 {hazard} 不足 {limit:g} m，该区域在第 {end:.1f} 分钟之前禁止无人机进入。</translation>
    </message>
    <message>
      <source>comes within {limit:g} m of {hazard}, which is closed to drones from minute {start:.1f} on.</source>
      <translation>距 {hazard} 不足 {limit:g} m，该区域从第 {start:.1f} 分钟起禁止无人机进入。</translation>
    </message>
    <message>
      <source>comes within {limit:g} m of {hazard}, which is closed to drones from minute {start:.1f} to {end:.1f}.</source>
      <translation>距 {hazard} 不足 {limit:g} m，该区域在第 {start:.1f} 至 {end:.1f} 分钟禁止无人机进入。</translation>
    </message>
    <message>
      <source>Random allocation</source>
      <translation>随机分配</translation>
    </message>
    <message>
      <source>K-Means</source>
      <translation>K-Means</translation>
    </message>
    <message>
      <source>Standard GA</source>
      <translation>标准遗传算法</translation>
    </message>
    <message>
      <source>Published method</source>
      <translation>已发表方法</translation>
    </message>
    <message>
      <source>Best plan</source>
      <translation>最佳方案</translation>
    </message>
    <message>
      <source>No incident can be served, so there is nothing to compare. Run "Plan rescue routes" to see why.</source>
      <translation>没有可服务的事件，无法比较。请运行“规划救援路线”查看原因。</translation>
    </message>
    <message>
      <source>Deciding who goes where…</source>
      <translation>正在分配任务…</translation>
    </message>
    <message>
      <source>Checking the plan…</source>
      <translation>正在检查方案…</translation>
    </message>
    <message>
      <source>The plan failed its own safety check and was withheld. Change {SEED} or a clearance, and run again.</source>
      <translation>方案未通过自身的安全检查，已不予输出。请更改{SEED}或安全距离后重新运行。</translation>
    </message>
    <message>
      <source>flies longer loaded ({loaded:g} min) than empty ({empty:g} min). Lower loaded_min, or raise endurance_min.</source>
      <translation>满载续航（{loaded:g} min）长于空载续航（{empty:g} min）。请调低 loaded_min，或调高 endurance_min。</translation>
    </message>
    <message>
      <source>keeps its whole battery in reserve. Give reserve_pc a value of 99 or less.</source>
      <translation>将全部电量留作余量。请将 reserve_pc 设为 99 或以下。</translation>
    </message>
    <message>
      <source>serves from {drop:g} m, above {MAX_ALTITUDE}, {high:g} m. Lower drop_m, or raise {MAX_ALTITUDE}.</source>
      <translation>的投放高度为 {drop:g} m，高于{MAX_ALTITUDE}, {high:g} m。请调低 drop_m，或调高{MAX_ALTITUDE}。</translation>
    </message>
    <message>
      <source>has an airspeed of {airspeed:.1f} m/s, and cannot fly against a {WIND_SPEED} of {wind:g} m/s. Check the wind, raise its speed, or give it a max_wind_ms below the wind so that it stays down.</source>
      <translation>的空速为 {airspeed:.1f} m/s，无法在 {wind:g} m/s 的{WIND_SPEED}下逆风飞行。请核对风速、提高其速度，或将其 max_wind_ms 设为低于风速以使其停飞。</translation>
    </message>
    <message>
      <source>("{name}") has no endurance_min, while "{other}" has one. Fill it in for every drone type, or set {UAV_ENDURANCE} for the rest.</source>
      <translation>（“{name}”）没有 endurance_min，而“{other}”有。请为每种无人机填写，或为其余机型设置{UAV_ENDURANCE}。</translation>
    </message>
    <message>
      <source>The reserve of "{name}" is only {reserve:g} %. For a fifth of the battery, enter 20.</source>
      <translation>“{name}”的电量余量仅为 {reserve:g} %。若要保留五分之一的电量，请填写 20。</translation>
    </message>
    <message>
      <source>The drones have no endurance, so these are not used for flights: {inputs}. Set {UAV_ENDURANCE}, or give the fleet table the column endurance_min.</source>
      <translation>无人机未设续航时间，因此飞行不使用以下输入：{inputs}。请设置{UAV_ENDURANCE}，或在机队表中添加 endurance_min 列。</translation>
    </message>
    <message>
      <source>"{layer}" holds no base. Add a point to it, or clear its filter or selection.</source>
      <translation>“{layer}”中没有基地。请添加一个点，或清除其筛选或选择。</translation>
    </message>
    <message>
      <source>The bases of "{layer}" lie up to {distance:,.0f} km from their centre, and a plan reaches {limit:g} km at most. Plan each region on its own.</source>
      <translation>“{layer}”的基地距其中心最远达 {distance:,.0f} km，而一个方案最多覆盖 {limit:g} km。请分区域规划。</translation>
    </message>
    <message>
      <source>is {distance:,.0f} km from the other bases. Check its position.</source>
      <translation>距其他基地 {distance:,.0f} km。请检查其位置。</translation>
    </message>
    <message>
      <source>A base is left out. {problem}</source>
      <translation>已略去一个基地。{problem}</translation>
    </message>
    <message>
      <source>has 0 in the field "{field}", which means no limit. If it has no pilots, give it no drones in the fleet.</source>
      <translation>的字段“{field}”为 0，表示不限。如果该处没有飞手，请勿在载具表中为其分配无人机。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} points have a radius, and count as circles.</source>
      <translation>“{layer}”中有 {count} 个点带有半径，按圆处理。</translation>
    </message>
    <message>
      <source>In "{layer}", the field "{field}" gives the radius of {count} points.</source>
      <translation>“{layer}”中的字段“{field}”给出了 {count} 个点的半径。</translation>
    </message>
    <message>
      <source>In "{layer}", the field "{field}" is taken as a radius in metres. Name it radius_m or radius_km.</source>
      <translation>“{layer}”中的字段“{field}”被视为以米为单位的半径。请将其命名为 radius_m 或 radius_km。</translation>
    </message>
    <message>
      <source>In "{layer}", the lengths in {fields} are taken as radii. If they are not, add a radius_m.</source>
      <translation>“{layer}”中 {fields} 的长度被当作半径。如果不是半径，请添加 radius_m。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} points have no radius, so only the clearance is kept from them: {features}. Give each a radius_m, or give the zone file itself.</source>
      <translation>“{layer}”中有 {count} 个点没有半径，因此只与其保持安全距离：{features}。请为每个点填写 radius_m，或直接提供区域文件。</translation>
    </message>
    <message>
      <source>In "{layer}", the field "{field}" does not widen {count} lines or polygons: {features}. If it should, run "Buffer" on them first.</source>
      <translation>“{layer}”中的字段“{field}”不会加宽 {count} 条线或多边形：{features}。如需加宽，请先对其运行“缓冲区”。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}": heights from {low:.0f} to {high:.0f} m, in cells of {cell:.3g} m. Unit in the file: {units}.</source>
      <translation>{DEM}“{layer}”：高程从 {low:.0f} 到 {high:.0f} m，像元大小 {cell:.3g} m。文件中的单位：{units}。</translation>
    </message>
    <message>
      <source>none, so metres are assumed</source>
      <translation>无，按米处理</translation>
    </message>
    <message>
      <source>Of the cells that were read, {share:.1%} have no data, and drones keep off them.</source>
      <translation>已读取的像元中有 {share:.1%} 没有数据，无人机会避开它们。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" looks like a hillshade or another grey image, with values from 0 to 255. They are read as metres. Give a raster of heights, or if this is one, set its unit with "gdal_edit -units m".</source>
      <translation>{DEM}“{layer}”像是山体阴影或其他灰度图像，值在 0 到 255 之间，现按米读取。请提供高程栅格；如果它确是高程栅格，请用 "gdal_edit -units m" 设置单位。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has {count} bands, as an image has, and the first is read as heights. Give a raster with the heights in one band.</source>
      <translation>{DEM}“{layer}”像图像一样有 {count} 个波段，第一个波段被当作高程读取。请提供高程位于单个波段的栅格。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is 0 m everywhere round the operation. Check that it has data for this area.</source>
      <translation>{DEM}“{layer}”在行动区域周围处处为 0 m。请检查它是否有该区域的数据。</translation>
    </message>
    <message>
      <source>If that is wrong, set the unit in the file with "gdal_edit -units ft" (or m, dm, cm).</source>
      <translation>如果不对，请用 "gdal_edit -units ft"（或 m、dm、cm）在文件中设置单位。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" gives its unit as "{unit}", which is not known. One unit is read as {size:g} m.</source>
      <translation>{DEM}“{layer}”给出的单位“{unit}”无法识别。一个单位按 {size:g} m 读取。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has the unit "{unit}" in its band, but "{other}" in its CRS. "{unit}" is used.</source>
      <translation>{DEM}“{layer}”的波段单位是“{unit}”，而坐标系中是“{other}”。现使用“{unit}”。</translation>
    </message>
    <message>
      <source>Some tiles of {DEM} "{layer}" have the unit "{unit}". Others have none, and are read as metres.</source>
      <translation>{DEM}“{layer}”的部分分块单位为“{unit}”。其他分块没有单位，按米读取。</translation>
    </message>
    <message>
      <source>The CRS of {DEM} "{layer}" is in feet, and its heights have no unit. They are read as metres. If they are feet, give the layer a CRS with heights in feet, such as EPSG:8718 for EPSG:2229, or run "gdal_edit -units ft" on the file. "gdal_edit -units m" confirms metres.</source>
      <translation>{DEM}“{layer}”的坐标系以英尺为单位，而其高程没有单位，现按米读取。如果是英尺，请为图层指定高程为英尺的坐标系（如 EPSG:2229 对应 EPSG:8718），或对文件运行 "gdal_edit -units ft"。"gdal_edit -units m" 可确认为米。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" cannot be the true ground under a flight at latitude {lat:.5f}, longitude {lon:.5f}.</source>
      <translation>在纬度 {lat:.5f}，经度 {lon:.5f} 处的航线下方，{DEM}“{layer}”不可能是真实地面。</translation>
    </message>
    <message>
      <source>A flat area of {metres:.0f} m ends in walls, as a gap between tiles does, so a drone may hit the ground. Fill the gap, or enter its value as "Additional no data value" in the layer's properties.</source>
      <translation>一片高程为 {metres:.0f} m 的平坦区域以陡壁为界，如同分块之间的空缺，无人机可能撞地。请填补空缺，或在图层属性中将该值设为“附加无数据值”。</translation>
    </message>
    <message>
      <source>It has a spike or pit of {metres:.0f} m. Mend those cells, or mark them as no data.</source>
      <translation>该处有 {metres:.0f} m 的尖峰或深坑。请修正这些像元，或将其标为无数据。</translation>
    </message>
    <message>
      <source>It steps by {metres:.0f} m from one cell to the next. Check it for gaps, and for tiles in different units.</source>
      <translation>相邻像元之间相差 {metres:.0f} m。请检查是否有空缺，或分块的单位是否不同。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is very fine, so it is read only to {room:g} m beyond the outermost places, and drones stay within that. Resample it to larger cells to allow wider detours.</source>
      <translation>{DEM}“{layer}”分辨率很高，因此只读取到最外侧地点以外 {room:g} m，无人机不会超出该范围。请重采样为更大的像元，以允许更大的绕行。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has no heights at these bases, which have drones: {bases}. Give one that covers them, fill its voids, or check its CRS.</source>
      <translation>{DEM}“{layer}”在以下配有无人机的基地没有高程：{bases}。请提供覆盖这些基地的高程模型、填补其空洞，或检查其坐标系。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is a colour image, so its values are not heights. Give a raster with the heights in one band. Terrain-RGB must first be decoded, for example with the Raster Calculator.</source>
      <translation>{DEM}“{layer}”是彩色图像，其值不是高程。请提供高程位于单个波段的栅格。Terrain-RGB 须先解码，例如使用栅格计算器。</translation>
    </message>
    <message>
      <source>The tile "{tile}" of {DEM} "{layer}" is missing or damaged. Put it back.</source>
      <translation>{DEM}“{layer}”的分块“{tile}”缺失或已损坏。请将其恢复。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is not a raster file. Save it as a GeoTIFF.</source>
      <translation>{DEM}“{layer}”不是栅格文件。请另存为 GeoTIFF。</translation>
    </message>
    <message>
      <source>Part of {DEM} "{layer}" cannot be read. Copy or download it again.</source>
      <translation>{DEM}“{layer}”有一部分无法读取。请重新复制或下载。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has {count:,} cells round the operation, and a plan can take {most:,}. Clip it, or resample it to larger cells.</source>
      <translation>{DEM}“{layer}”在行动区域周围有 {count:,} 个像元，而一个方案最多可用 {most:,} 个。请裁剪，或重采样为更大的像元。</translation>
    </message>
    <message>
      <source>Fleet table (example figures)</source>
      <translation>机队表（示例数值）</translation>
    </message>
    <message>
      <source>"{layer}" is a table without geometry. Make a layer of it with "Create points layer from table".</source>
      <translation>“{layer}”是没有几何的表格。请用“从表格创建点图层”生成图层。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} features have no geometry, so the plan cannot heed them: {features}.</source>
      <translation>“{layer}”中有 {count} 个要素没有几何，方案无法考虑它们：{features}。</translation>
    </message>
    <message>
      <source>has a geometry that cannot be read. Draw it again.</source>
      <translation>的几何无法读取。请重新绘制。</translation>
    </message>
    <message>
      <source>cannot be repaired or reprojected. Draw it again.</source>
      <translation>无法修复或重投影。请重新绘制。</translation>
    </message>
    <message>
      <source>is at {x:.10g}, {y:.10g}, which is not on Earth in its CRS. Correct the position or the CRS.</source>
      <translation>位于 {x:.10g}, {y:.10g}，按其坐标系不在地球上。请更正位置或坐标系。</translation>
    </message>
    <message>
      <source>In "{layer}", these columns are not used: {fields}. The fleet is read from: {usual}.</source>
      <translation>“{layer}”中以下列未被使用：{fields}。机队读取的列为：{usual}。</translation>
    </message>
    <message>
      <source>"{layer}" holds no vehicles. Give a row a count of 1 or more.</source>
      <translation>“{layer}”中没有载具。请将某一行的 count 设为 1 或以上。</translation>
    </message>
    <message>
      <source>There are no vehicles. Set {UAV_COUNT} or {UGV_COUNT} to 1 or more, or give a {FLEET}.</source>
      <translation>没有载具。请将{UAV_COUNT}或{UGV_COUNT}设为 1 或以上，或提供{FLEET}。</translation>
    </message>
    <message>
      <source>The fleet has {count:,} vehicles, and a plan can take {most:,}. Counts apply at each base: lower them.</source>
      <translation>机队有 {count:,} 台载具，而一个方案最多支持 {most:,} 台。数量按每个基地计算，请调低。</translation>
    </message>
    <message>
      <source>These vehicles can carry drones, but their base has none: {vehicles}. A vehicle carries only drones of its own base, so put both at one base.</source>
      <translation>这些车辆可搭载无人机，但其基地没有无人机：{vehicles}。车辆只搭载本基地的无人机，请将两者放在同一基地。</translation>
    </message>
    <message>
      <source>is a drone, and only ground vehicles carry drones, so its "{value}" in the field "{field}" is not used. Empty that cell, and enter the number in the row of a ground vehicle.</source>
      <translation>是无人机，而只有地面车辆能搭载无人机，因此字段“{field}”中的“{value}”未被使用。请清空该单元格，并在地面车辆的行中填写数量。</translation>
    </message>
    <message>
      <source>Each drone {problem}</source>
      <translation>每架无人机{problem}</translation>
    </message>
    <message>
      <source>"{layer}" has no column named kind. Add one that holds uav or ugv. Its columns are: {fields}.</source>
      <translation>“{layer}”没有名为 kind 的列。请添加该列并填写 uav 或 ugv。现有的列：{fields}。</translation>
    </message>
    <message>
      <source>In "{layer}", the unit of the column "{field}" is not certain. Convert it and name it {usual}.</source>
      <translation>“{layer}”中列“{field}”的单位不确定。请换算后将其命名为 {usual}。</translation>
    </message>
    <message>
      <source>which must be above zero. Enter the real figure, or leave it empty.</source>
      <translation>该值必须大于零。请填写实际数值或留空。</translation>
    </message>
    <message>
      <source>which is not a base. Enter one of: {bases}.</source>
      <translation>这不是基地名称。请填写以下之一：{bases}。</translation>
    </message>
    <message>
      <source>has no kind. Enter uav or ugv.</source>
      <translation>缺少 kind。请填写 uav 或 ugv。</translation>
    </message>
    <message>
      <source>is a ground vehicle, so these columns are not used: {fields}. Limit it with range_km.</source>
      <translation>是地面车辆，因此不使用以下列：{fields}。请用 range_km 加以限制。</translation>
    </message>
    <message>
      <source>has "{value}" in the field "{field}", which is not after the start at {start}, so its vehicles have no time. Enter a later time, or leave it empty, and check {START_TIME}.</source>
      <translation>的字段“{field}”为“{value}”，不晚于开始时间 {start}，因此其载具没有可用时间。请填写更晚的时间或留空，并检查{START_TIME}。</translation>
    </message>
    <message>
      <source>has "{value}" in the field "{field}", and the nearest such time is still to come, so its vehicles wait for it. If they are on duty now, empty that cell.</source>
      <translation>的字段“{field}”为“{value}”，而最近的该时刻尚未到来，因此其载具将等到那时。如果它们现已在岗，请清空该单元格。</translation>
    </message>
    <message>
      <source>In "{layer}", the hours are: {hours}.</source>
      <translation>“{layer}”中的工作时段：{hours}。</translation>
    </message>
    <message>
      <source>"{layer}" cannot be opened: {error}</source>
      <translation>无法打开“{layer}”：{error}</translation>
    </message>
    <message>
      <source>"{file}" holds more than 2 GB. Unpack it, and give the layers that the plan needs.</source>
      <translation>“{file}”的内容超过 2 GB。请解压后提供方案所需的图层。</translation>
    </message>
    <message>
      <source>{ENCODING} is "{encoding}", which is not known. Try cp1252, cp1251, cp1254 or cp932.</source>
      <translation>{ENCODING}为“{encoding}”，无法识别。请尝试 cp936、cp1252、cp1251、cp1254 或 cp932。</translation>
    </message>
    <message>
      <source>The encoding of "{layer}" cannot be told: line {line} is not valid {encoding}. Set {ENCODING} to its code page (cp1252 for Western Europe, cp1251 Cyrillic, cp1254 Turkish, cp932 Japanese), or save it as UTF-8.</source>
      <translation>无法判断“{layer}”的编码：第 {line} 行不是有效的 {encoding}。请将{ENCODING}设为其代码页（简体中文 cp936、西欧 cp1252、西里尔文 cp1251、土耳其文 cp1254、日文 cp932），或另存为 UTF-8。</translation>
    </message>
    <message>
      <source>"{layer}" is not Unicode, so the code page {page} is assumed. It then reads {names}. If that is wrong, set {ENCODING}, or save the file as UTF-8.</source>
      <translation>“{layer}”不是 Unicode 编码，已假定代码页为 {page}，读出的内容如 {names}。如有误，请设置{ENCODING}，或将文件另存为 UTF-8。</translation>
    </message>
    <message>
      <source>In "{layer}", these fields are read from the descriptions: {fields}.</source>
      <translation>“{layer}”中的这些字段读自描述：{fields}。</translation>
    </message>
    <message>
      <source>All {count} layers of "{file}" are avoided: {layers}. If you mean only one, give that.</source>
      <translation>将避开“{file}”的全部 {count} 个图层：{layers}。如果只需其中一个，请只提供该图层。</translation>
    </message>
    <message>
      <source>In "{file}", {count} files are not vector layers, and are left out: {files}.</source>
      <translation>“{file}”中有 {count} 个文件不是矢量图层，未被采用：{files}。</translation>
    </message>
    <message>
      <source>{parameter} "{value}" cannot be opened as a vector layer. Check the path and the file.</source>
      <translation>{parameter}“{value}”无法作为矢量图层打开。请检查路径和文件。</translation>
    </message>
    <message>
      <source>{parameter} takes one layer. Join these with "Merge vector layers", and give the result.</source>
      <translation>{parameter} 只接受一个图层。请用“合并矢量图层”将它们合并，再提供合并结果。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} circles have their heights in feet. Their radius is taken in metres, which gives the larger zone: {features}.</source>
      <translation>“{layer}”中有 {count} 个圆的高度以英尺为单位。其半径按米处理，这样得到的区域更大：{features}。</translation>
    </message>
    <message>
      <source>"{file}" links to "{link}", which is left out: only KML files on this computer are followed. Save a copy of what it holds, and give that.</source>
      <translation>“{file}”链接到“{link}”，该链接未被采用：只会读取本机上的 KML 文件。请保存其内容的副本并提供该副本。</translation>
    </message>
    <message>
      <source>"{file}" holds {count} images, which are left out. Draw what they show as shapes.</source>
      <translation>“{file}”含有 {count} 幅图像，未被采用。请将图像所示内容绘制为图形。</translation>
    </message>
    <message>
      <source>"{layer}" is larger than {size} MB. Keep only the rows and columns that the plan needs.</source>
      <translation>“{layer}”超过 {size} MB。请只保留方案所需的行和列。</translation>
    </message>
    <message>
      <source>In "{layer}", a quotation mark in row {row} is never closed. Remove it or close it.</source>
      <translation>“{layer}”第 {row} 行的引号未闭合。请删除或补全。</translation>
    </message>
    <message>
      <source>Read {count} rows of "{layer}" as {encoding}.</source>
      <translation>已按 {encoding} 读取“{layer}”的 {count} 行。</translation>
    </message>
    <message>
      <source>has more cells than the header. Put quotes round values that hold the separator.</source>
      <translation>的单元格多于表头。请给含分隔符的值加上引号。</translation>
    </message>
    <message>
      <source>"{layer}" has two columns named "{field}". Rename one.</source>
      <translation>“{layer}”有两列都名为“{field}”。请重命名其中一列。</translation>
    </message>
    <message>
      <source>"{file}" has several sheets, and only "{sheet}" is read. To use another, add it as a layer.</source>
      <translation>“{file}”有多个工作表，只读取了“{sheet}”。如需使用其他工作表，请将其添加为图层。</translation>
    </message>
    <message>
      <source>it declares XML entities (&lt;!ENTITY&gt;), which are not read. Save it again without them.</source>
      <translation>该文件声明了 XML 实体（&lt;!ENTITY&gt;），不予读取。请去掉后重新保存。</translation>
    </message>
    <message>
      <source>{count} repeated incident ids got a suffix.</source>
      <translation>已为 {count} 个重复的事件编号添加后缀。</translation>
    </message>
    <message>
      <source>In "{layer}", "{field}" lies after "{deadline}" in these features, so they will be late: {features}. Correct one of the two.</source>
      <translation>“{layer}”的以下要素中，“{field}”晚于“{deadline}”，因此必将迟到：{features}。请更正其中之一。</translation>
    </message>
    <message>
      <source>In "{layer}", the earliest times are: {times}.</source>
      <translation>“{layer}”中的最早到达时间：{times}。</translation>
    </message>
    <message>
      <source>{count} values in descriptions cannot be read, so the defaults are used. {first}</source>
      <translation>描述中有 {count} 个值无法读取，因此使用默认值。{first}</translation>
    </message>
    <message>
      <source>"{layer}" lies far from the other layers. Check its CRS, and that latitude and longitude are not swapped.</source>
      <translation>“{layer}”远离其他图层。请检查其坐标系，以及经纬度是否颠倒。</translation>
    </message>
    <message>
      <source>is {distance:,.0f} km away: latitude and longitude seem swapped. Swap them back.</source>
      <translation>位于 {distance:,.0f} km 之外：经纬度似乎颠倒了。请对调。</translation>
    </message>
    <message>
      <source>is {distance:,.0f} km from the bases, and a plan reaches {limit:g} km at most. Check its position, or plan it from a nearer base.</source>
      <translation>距基地 {distance:,.0f} km，而一个方案最多覆盖 {limit:g} km。请检查其位置，或从更近的基地规划。</translation>
    </message>
    <message>
      <source>Incident fields used: {fields}.</source>
      <translation>使用的事件字段：{fields}。</translation>
    </message>
    <message>
      <source>"{layer}" has more than the {most:,} features that one plan can take. Select or filter the features of one district, and plan each district on its own.</source>
      <translation>“{layer}”的要素超过了一个方案可处理的 {most:,} 个。请选择或筛选一个片区的要素，分片区规划。</translation>
    </message>
    <message>
      <source>With "{layer}", the obstacles, roads and area have more than the {most:,} vertices that one plan can take. Clip them to the operation, or simplify them and raise the clearance by the same tolerance.</source>
      <translation>加上“{layer}”后，障碍物、道路和区域的顶点超过了一个方案可处理的 {most:,} 个。请裁剪到作业范围，或简化它们并按相同容差加大安全距离。</translation>
    </message>
    <message>
      <source>{parameter} holds "{item}". Give each name once, with its value after a colon, as in {example}.</source>
      <translation>{parameter} 含有 "{item}"。每个名称只写一次，冒号后写其值，如 {example}。</translation>
    </message>
    <message>
      <source>Lost: {names}.</source>
      <translation>损失：{names}。</translation>
    </message>
    <message>
      <source>Late: {names}.</source>
      <translation>延误：{names}。</translation>
    </message>
    <message>
      <source>New or corrected: {names}.</source>
      <translation>新增或更正：{names}。</translation>
    </message>
    <message>
      <source>Cancelled: {names}.</source>
      <translation>取消：{names}。</translation>
    </message>
    <message>
      <source>Failed: {names}.</source>
      <translation>失败：{names}。</translation>
    </message>
    <message>
      <source>Assigned: {names}.</source>
      <translation>指派：{names}。</translation>
    </message>
    <message>
      <source>New damage features: {names}.</source>
      <translation>新灾损要素：{names}。</translation>
    </message>
    <message>
      <source>New no-fly zones: {names}.</source>
      <translation>新禁飞区：{names}。</translation>
    </message>
    <message>
      <source>New fleet: {names}.</source>
      <translation>新机队：{names}。</translation>
    </message>
    <message>
      <source>Wind: {names}.</source>
      <translation>风：{names}。</translation>
    </message>
    <message>
      <source>Changed layers: {names}.</source>
      <translation>已变化的图层：{names}。</translation>
    </message>
    <message>
      <source>No news.</source>
      <translation>无新情况。</translation>
    </message>
    <message>
      <source>{label} is "{value}". Give it True or False.</source>
      <translation>{label} 为“{value}”。请设为 True 或 False。</translation>
    </message>
    <message>
      <source>{label} is "{value}". Give it a number like its default, {default}.</source>
      <translation>{label} 为“{value}”。请填写与默认值 {default} 类似的数字。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} closed lines count as the areas inside them: {features}.</source>
      <translation>“{layer}”中有 {count} 条闭合线按其围成的区域处理：{features}。</translation>
    </message>
    <message>
      <source>In "{layer}", lines form a closed outline round a base or an incident. Only the outline is avoided, and vehicles may move inside it. If it is a zone, draw it as a polygon.</source>
      <translation>“{layer}”中的线在基地或事件周围形成了闭合轮廓。只会避开轮廓线，载具仍可在其内部移动。如果这是一个区域，请将其绘制为多边形。</translation>
    </message>
    <message>
      <source>"{layer}" has no CRS. Set it under Layer Properties, Source, or with "Assign projection".</source>
      <translation>“{layer}”没有坐标系。请在“图层属性 &gt; 源”中设置，或使用“指定投影”。</translation>
    </message>
    <message>
      <source>has no position. Give it one.</source>
      <translation>没有位置。请补充。</translation>
    </message>
    <message>
      <source>is at 0, 0, which stands for a missing position. Give it its real one.</source>
      <translation>位于 0, 0，这表示位置缺失。请填写真实位置。</translation>
    </message>
    <message>
      <source>has latitude {lat:g}: latitude and longitude seem swapped. Swap them back.</source>
      <translation>的纬度为 {lat:g}：经纬度似乎颠倒了。请对调。</translation>
    </message>
    <message>
      <source>which is more than 1,000 km. Check the unit.</source>
      <translation>该值超过 1000 km。请检查单位。</translation>
    </message>
    <message>
      <source>"{layer}" holds no incidents. Add some, or clear its filter or selection.</source>
      <translation>“{layer}”中没有事件。请添加事件，或清除该图层的筛选或选择。</translation>
    </message>
    <message>
      <source>There is no base. Choose a layer as {BASES}, or click the map to set {BASE_POINT}.</source>
      <translation>没有基地。请为{BASES}选择图层，或在地图上点选{BASE_POINT}。</translation>
    </message>
    <message>
      <source>{DEM} is not used: routes have heights only with a drone endurance or {ROAD_SPEEDS}.</source>
      <translation>未使用{DEM}：只有设置了无人机续航时间或{ROAD_SPEEDS}，路线才带有高度。</translation>
    </message>
    <message>
      <source>point</source>
      <translation>点</translation>
    </message>
    <message>
      <source>Check the roads in "{layer}".</source>
      <translation>请检查“{layer}”中的道路。</translation>
    </message>
    <message>
      <source>{count} stay open although they say {values} (features {features}). To close one, set status to closed.</source>
      <translation>{count} 条道路标有 {values}，但仍按可通行处理（要素 {features}）。如需封闭，请将 status 设为 closed。</translation>
    </message>
    <message>
      <source>{count} gates, points or other shapes close no road: {values} (features {features}). Give those that block the way as {BARRIERS}.</source>
      <translation>{count} 个门、点或其他图形未封闭任何道路：{values}（要素 {features}）。请将阻断通行的作为 {BARRIERS} 给出。</translation>
    </message>
    <message>
      <source>{count} stay open with a status that is not understood: {values}. Use open or closed.</source>
      <translation>{count} 条道路的状态无法识别，仍按可通行处理：{values}。请使用 open 或 closed。</translation>
    </message>
    <message>
      <source>The tags of {count} are cut off in {values} (features {features}), so closures and one-way rules may be missing. Export them from their source as a GeoPackage.</source>
      <translation>{count} 条道路在 {values} 中的标签被截断（要素 {features}），可能缺少封闭和单行规则。请从数据源导出为 GeoPackage。</translation>
    </message>
    <message>
      <source>{count} stay open with a class that is not understood: {values}. Filter out any non-roads.</source>
      <translation>{count} 条道路的等级无法识别，仍按可通行处理：{values}。请过滤掉不是道路的线。</translation>
    </message>
    <message>
      <source>{count} may be driven both ways, as their direction is not understood: {values}. Set oneway to yes, no, or -1 for against the line.</source>
      <translation>{count} 条道路的方向无法识别，可能被双向行驶：{values}。请将 oneway 设为 yes、no，或用 -1 表示与线的方向相反。</translation>
    </message>
    <message>
      <source>No road class was found, so any footpaths, steps or rivers in the layer count as roads. Give the class in a field named highway.</source>
      <translation>未找到道路等级，因此图层中的步道、台阶或河流都会被当作道路。请在名为 highway 的字段中给出等级。</translation>
    </message>
    <message>
      <source>The layer gives no directions, so one-way streets are driven both ways. Keep oneway or other_tags in it.</source>
      <translation>图层未给出方向，因此单行道会被双向行驶。请保留 oneway 或 other_tags。</translation>
    </message>
    <message>
      <source>In "{layer}", the class of a road is read from {fields}.</source>
      <translation>“{layer}”中的道路等级读自 {fields}。</translation>
    </message>
    <message>
      <source>"{layer}" gives no speed limits or road classes, so vehicles keep their own speed. Choose a field of speeds as {ROAD_SPEED_FIELD}.</source>
      <translation>“{layer}”未提供限速或道路等级，因此车辆保持自身速度。请选择一个速度字段作为{ROAD_SPEED_FIELD}。</translation>
    </message>
    <message>
      <source>Of the {count} points in "{layer}", {blocks} close a road: {values}.</source>
      <translation>“{layer}”的 {count} 个点中，有 {blocks} 个封闭了道路：{values}。</translation>
    </message>
    <message>
      <source>{ROAD_SPEED_FIELD} is not used, because {ROAD_SPEEDS} is off. Switch that on to use it.</source>
      <translation>{ROAD_SPEEDS}已关闭，因此未使用{ROAD_SPEED_FIELD}。如需使用，请将其开启。</translation>
    </message>
    <message>
      <source>Closed in "{layer}": {unclassed} lines without a road class, {railways} railways, {paths} ways that are not for vehicles, and {damaged} roads marked as closed or damaged.</source>
      <translation>“{layer}”中已封闭：{unclassed} 条无道路等级的线、{railways} 条铁路、{paths} 条非车行道，以及 {damaged} 条标为封闭或受损的道路。</translation>
    </message>
    <message>
      <source>Read as closed: {values}.</source>
      <translation>按封闭处理：{values}。</translation>
    </message>
    <message>
      <source>Every line of "{layer}" is closed. Choose another layer, or switch {ROAD_RULES} off to use them.</source>
      <translation>“{layer}”中的所有线均已封闭。请选择其他图层，或关闭{ROAD_RULES}以使用它们。</translation>
    </message>
    <message>
      <source>Open in "{layer}": {count} roads, with {one_way} one-way roads, {tunnels} tunnels, {bridges} bridges and {limits} speed limits.</source>
      <translation>“{layer}”中可通行：{count} 条道路，其中 {one_way} 条单行道、{tunnels} 条隧道、{bridges} 座桥梁，{limits} 条有限速。</translation>
    </message>
    <message>
      <source>"{layer}" holds railways, and ground vehicles would drive on them. To leave them out, filter the layer with: {filter}</source>
      <translation>“{layer}”中含有铁路，地面车辆会在其上行驶。如需排除，请用以下条件筛选图层：{filter}</translation>
    </message>
    <message>
      <source>The incident layer has changed for {incidents}, and counts in place of earlier updates.</source>
      <translation>事件图层中的 {incidents} 已变化，将取代此前的更新。</translation>
    </message>
    <message>
      <source>These incidents are known already: {incidents}.</source>
      <translation>这些事件已知：{incidents}。</translation>
    </message>
    <message>
      <source>These incidents are corrected: {incidents}.</source>
      <translation>这些事件已更正：{incidents}。</translation>
    </message>
    <message>
      <source>These incidents are served or cancelled, and stay so: {incidents}. For a new delivery to one, give it with a new id.</source>
      <translation>这些事件已服务或已取消，并保持不变：{incidents}。如需再次投送，请使用新编号给出。</translation>
    </message>
    <message>
      <source>These incidents have the id of another one, so they count as new: {incidents}.</source>
      <translation>这些事件的编号与其他事件相同，因此计为新事件：{incidents}。</translation>
    </message>
    <message>
      <source>"{layer}" lacks these bases of the plan, so their pilots are as in the plan: {bases}.</source>
      <translation>“{layer}”缺少方案中的这些基地，因此其飞手人数沿用方案：{bases}。</translation>
    </message>
    <message>
      <source>These incidents cannot be read, so their stops are not compared with them: {incidents}.</source>
      <translation>这些事件无法读取，因此其停靠点未与之比对：{incidents}。</translation>
    </message>
    <message>
      <source>repeats the vehicle and trip of another. Renumber or delete it.</source>
      <translation>的载具和行程与另一要素重复。请重新编号或删除。</translation>
    </message>
    <message>
      <source>belongs to trip {trip} of {vehicle}, which "{routes}" lacks. Choose layers of the same plan.</source>
      <translation>属于 {vehicle} 的行程 {trip}，但“{routes}”中没有该行程。请选择同一方案的图层。</translation>
    </message>
    <message>
      <source>"{layer}" lacks stops of {vehicle}, trip {trip}. Clear its filter or selection, and choose layers of the same plan.</source>
      <translation>“{layer}”缺少 {vehicle} 行程 {trip} 的停靠点。请清除其筛选或选择，并选择同一方案的图层。</translation>
    </message>
    <message>
      <source>which is not a status. Enter ok, lost or stranded.</source>
      <translation>这不是有效状态。请填写 ok、lost 或 stranded。</translation>
    </message>
    <message>
      <source>has a speed_kmh that is not above zero. Enter the real speed.</source>
      <translation>的 speed_kmh 不大于零。请填写实际速度。</translation>
    </message>
    <message>
      <source>"{layer}" is not the {output} layer of a plan: it lacks the fields {fields}. Choose that layer.</source>
      <translation>“{layer}”不是方案的 {output} 图层：缺少字段 {fields}。请选择该图层。</translation>
    </message>
    <message>
      <source>has nothing in the field "{field}". Fill it in.</source>
      <translation>的字段“{field}”为空。请填写。</translation>
    </message>
    <message>
      <source>has lost the Z or M values that give its heights and minutes. Use a copy of the plan in a format that holds both, such as GeoPackage, or plan again.</source>
      <translation>丢失了表示高度和分钟数的 Z 值或 M 值。请使用以 GeoPackage 等能同时保存两者的格式存储的方案副本，或重新规划。</translation>
    </message>
    <message>
      <source>is not a line. Draw its route.</source>
      <translation>不是线。请绘制其路线。</translation>
    </message>
    <message>
      <source>is not a point. Place its stop.</source>
      <translation>不是点。请放置其停靠点。</translation>
    </message>
    <message>
      <source>has a vertex without Z or M. Enter its height and minute in the Vertex Editor.</source>
      <translation>有一个顶点缺少 Z 或 M。请在顶点编辑器中填写其高度和分钟数。</translation>
    </message>
    <message>
      <source>runs backwards in time after minute {minute:.2f}. Correct its M values in the Vertex Editor.</source>
      <translation>在第 {minute:.2f} 分钟之后时间倒退。请在顶点编辑器中更正其 M 值。</translation>
    </message>
    <message>
      <source>has M values from minute {first:.2f} to {last:.2f}, which are not its depart_min and return_min. Change the fields and the M values together.</source>
      <translation>的 M 值从第 {first:.2f} 分钟到第 {last:.2f} 分钟，与其 depart_min 和 return_min 不符。请同时修改字段和 M 值。</translation>
    </message>
    <message>
      <source>has a figure that no drone can have: {problem}</source>
      <translation>含有无人机不可能具有的数值：{problem}</translation>
    </message>
    <message>
      <source>The plan leaves {count} incidents unserved, and the export does not show them. Give its Unserved layer as {PLAN_UNSERVED}.</source>
      <translation>方案有 {count} 个事件未服务，而导出结果未显示它们。请将其“未服务”图层作为{PLAN_UNSERVED}提供。</translation>
    </message>
    <message>
      <source>The plan leaves {count} incidents unserved, but "{layer}" holds {found}. Clear its filter or selection, and choose layers of the same plan.</source>
      <translation>方案有 {count} 个事件未服务，但“{layer}”含有 {found} 个。请清除其筛选或选择，并选择同一方案的图层。</translation>
    </message>
    <message>
      <source>is the incident "{incident}", which this plan serves. Choose layers of the same plan.</source>
      <translation>是事件“{incident}”，而本方案已服务该事件。请选择同一方案的图层。</translation>
    </message>
    <message>
      <source>which is not a reason. Enter one of: {reasons}.</source>
      <translation>这不是有效的原因。请输入以下之一：{reasons}。</translation>
    </message>
    <message>
      <source>is not a point. Place it where the incident is.</source>
      <translation>不是点。请将其放在事件所在位置。</translation>
    </message>
    <message>
      <source>"{layer}" holds no site, so no forward base is tried. Check its filter and selection.</source>
      <translation>“{layer}”不含候选点，因此不尝试前进基地。请检查其过滤器和选择。</translation>
    </message>
    <message>
      <source>Site {number}</source>
      <translation>候选点 {number}</translation>
    </message>
    <message>
      <source>The site "{site}" is left out. {problem}</source>
      <translation>已略去候选点“{site}”。{problem}</translation>
    </message>
    <message>
      <source>The site "{site}" is left out: it is {distance:,.0f} km from the bases. Check its position.</source>
      <translation>已略去候选点“{site}”：它距基地 {distance:,.0f} km。请检查其位置。</translation>
    </message>
    <message>
      <source>"{layer}" had {before} features and now gives none. Unless that is meant, mend the layer or its filter, and update again.</source>
      <translation>"{layer}" 原有 {before} 个要素，现在一个也没有。若非有意，请修正图层或其过滤器后再次更新。</translation>
    </message>
    <message>
      <source>"{layer}" has only {kept} of its {before} features left as they were, and now has {now}. Check that it is the right layer, and its filter.</source>
      <translation>"{layer}" 原有的 {before} 个要素中仅 {kept} 个保持不变，现有 {now} 个。请检查图层及其过滤器是否正确。</translation>
    </message>
    <message>
      <source>"{layer}" has changed: it had {before} features and now has {now}.</source>
      <translation>"{layer}" 已变化：原有 {before} 个要素，现有 {now} 个。</translation>
    </message>
    <message>
      <source>"{layer}" no longer has the fields {fields}. Check that the plan can do without them.</source>
      <translation>"{layer}" 不再有字段 {fields}。请确认方案不需要它们。</translation>
    </message>
    <message>
      <source>"{layer}" gives no features, so nothing in it is avoided. Check the file, and the layer's filter and selection.</source>
      <translation>“{layer}”没有提供任何要素，因此不会避开其中的任何内容。请检查文件以及图层的过滤条件和选择。</translation>
    </message>
    <message>
      <source>"{layer}" holds {count} parts that are not lines, and so are not roads.</source>
      <translation>“{layer}”中有 {count} 个部件不是线，因此不作为道路。</translation>
    </message>
    <message>
      <source>"{layer}" holds {count} parts that enclose no area, and are ignored.</source>
      <translation>“{layer}”中有 {count} 个部件不构成面，已忽略。</translation>
    </message>
    <message>
      <source>{AREA} "{layer}" holds no polygon near the bases. Check its CRS and filter, or leave {AREA} empty.</source>
      <translation>{AREA}“{layer}”在基地附近没有面。请检查其坐标系和筛选，或将{AREA}留空。</translation>
    </message>
    <message>
      <source>"{layer}" still holds {count} features that are not damaged, and routes avoid them too. To leave them out, filter the layer with: {filter}</source>
      <translation>“{layer}”中仍有 {count} 个未受损的要素，路线也会避开它们。如需排除，请用以下条件筛选图层：{filter}</translation>
    </message>
    <message>
      <source>The field "{field}" of "{layer}" is not used. If it holds {usual}, choose it as {parameter}.</source>
      <translation>未使用“{layer}”的字段“{field}”。如果它表示 {usual}，请将其选为 {parameter}。</translation>
    </message>
    <message>
      <source>These fields of "{layer}" are not used: {fields}. If they hold what the brackets say, give them those names, or choose them as the incident fields.</source>
      <translation>未使用“{layer}”的这些字段：{fields}。如果它们表示括号中的内容，请改用这些名称，或将其选为事件字段。</translation>
    </message>
    <message>
      <source>The field "{field}" of "{layer}" is not used. If it holds {usual}, give it that name.</source>
      <translation>未使用“{layer}”的字段“{field}”。如果它表示 {usual}，请改用该名称。</translation>
    </message>
    <message>
      <source>In "{layer}", the times in {fields} are not used, so those zones are always in force. To use them, name the fields from_min and until_min.</source>
      <translation>“{layer}”中 {fields} 的时间未被采用，因此这些区域始终生效。如需采用，请将字段命名为 from_min 和 until_min。</translation>
    </message>
    <message>
      <source>In "{layer}", the times in {fields} are not used, so its features are always avoided. Only no-fly zones can have times.</source>
      <translation>“{layer}”中 {fields} 的时间未被采用，因此始终避开其要素。只有禁飞区可以设置时间。</translation>
    </message>
    <message>
      <source>which is not a number. Enter a number, or leave it empty.</source>
      <translation>这不是数字。请填写数字或留空。</translation>
    </message>
    <message>
      <source>whose unit is not known here. Enter a plain number in the field's own unit.</source>
      <translation>其单位无法识别。请按该字段的单位填写纯数字。</translation>
    </message>
    <message>
      <source>which could be thousands or decimals. Write it without a thousands separator.</source>
      <translation>无法判断是千位分隔还是小数。请勿使用千位分隔符。</translation>
    </message>
    <message>
      <source>which is below zero. Enter zero or more.</source>
      <translation>该值小于零。请填写零或更大的数。</translation>
    </message>
    <message>
      <source>which is more than a week. Enter minutes.</source>
      <translation>该值超过一周。请填写分钟数。</translation>
    </message>
    <message>
      <source>which cannot be a real figure. Enter the real one, or leave it empty.</source>
      <translation>这不可能是实际数值。请输入实际数值，或留空。</translation>
    </message>
    <message>
      <source>which is not a whole number. Enter one.</source>
      <translation>这不是整数。请填写整数。</translation>
    </message>
    <message>
      <source>which could be a time of day or a duration. Enter minutes, or a full date and time.</source>
      <translation>无法判断是时刻还是时长。请填写分钟数，或完整的日期和时间。</translation>
    </message>
    <message>
      <source>which is not a priority. Enter 1 to 5, or red, high, yellow or green.</source>
      <translation>这不是优先级。请填写 1 至 5，或 red、high、yellow、green。</translation>
    </message>
    <message>
      <source>which is not a kind of vehicle. Enter uav or ugv.</source>
      <translation>这不是载具类别。请填写 uav 或 ugv。</translation>
    </message>
    <message>
      <source>which is no vehicle. Enter uav, ugv, the name of a fleet row or that of a vehicle.</source>
      <translation>这不是载具。请填写 uav、ugv、车队表中某一行的名称或某个载具的名称。</translation>
    </message>
    <message>
      <source>which belongs in the other column. Swap latitude and longitude.</source>
      <translation>该值应在另一列。请对调经纬度。</translation>
    </message>
    <message>
      <source>which is not a coordinate. Enter decimal degrees, such as 42.6281.</source>
      <translation>这不是坐标。请填写十进制度数，如 42.6281。</translation>
    </message>
    <message>
      <source>"{layer}" has no geometry, and no latitude and longitude among its columns ({fields}). Name them with {X_FIELD} and {Y_FIELD}, or call them latitude and longitude.</source>
      <translation>“{layer}”没有几何，其列（{fields}）中也没有经纬度。请用{X_FIELD}和{Y_FIELD}指定，或将列命名为 latitude 和 longitude。</translation>
    </message>
    <message>
      <source>"{layer}" has several coordinate columns ({fields}). Choose with {X_FIELD} and {Y_FIELD}.</source>
      <translation>“{layer}”有多个坐标列（{fields}）。请用{X_FIELD}和{Y_FIELD}选择。</translation>
    </message>
    <message>
      <source>In "{layer}", the values of "{field}" are not degrees. Give their CRS as {TABLE_CRS}.</source>
      <translation>“{layer}”中“{field}”的值不是度数。请用{TABLE_CRS}指定其坐标系。</translation>
    </message>
    <message>
      <source>which is not WKT. Write it as POINT (13.28 42.63), longitude first.</source>
      <translation>这不是 WKT。请写成 POINT (13.28 42.63)，经度在前。</translation>
    </message>
    <message>
      <source>which is not a real time of day. Write it as 14:05.</source>
      <translation>这不是有效时刻。请写成 14:05。</translation>
    </message>
    <message>
      <source>which is not a real date. Write it as 2024-01-31 14:30.</source>
      <translation>这不是有效日期。请写成 2024-01-31 14:30。</translation>
    </message>
    <message>
      <source>in which day and month are ambiguous. Write it as 2024-01-31 14:30.</source>
      <translation>其中日和月有歧义。请写成 2024-01-31 14:30。</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines are read as time from the start: {values}. If a time of day is meant, write it with its date, as 2024-01-31 14:30.</source>
      <translation>“{layer}”的字段“{field}”中，以下时限按自开始起的时长读取：{values}。若指时刻，请连同日期填写，如 2024-01-31 14:30。</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines fall in the hour when the clocks change: {values}. The earliest reading after the start is taken. To be exact, add the offset, such as +01:00.</source>
      <translation>“{layer}”的字段“{field}”中，以下时限处于夏令时切换的那一小时：{values}。已取开始之后最早的时刻。如需精确，请加上时区偏移，如 +01:00。</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines lie before the start at {start}: {values}. Check them, and {START_TIME}.</source>
      <translation>“{layer}”的字段“{field}”中，以下时限早于开始时间 {start}：{values}。请检查这些值和{START_TIME}。</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines lie more than two days after the start at {start}: {values}. Check their dates and their unit, and {START_TIME}.</source>
      <translation>“{layer}”的字段“{field}”中，以下时限比开始时间 {start} 晚两天以上：{values}。请检查其日期、单位和{START_TIME}。</translation>
    </message>
    <message>
      <source>In "{layer}", the name of the field "{field}" gives a unit that cannot be converted, so its numbers are read as {unit}. Convert them if that is wrong.</source>
      <translation>“{layer}”中字段“{field}”的名称所示单位无法换算，其数值按 {unit} 读取。如有误，请先换算。</translation>
    </message>
    <message>
      <source>In "{layer}", plain numbers in the field "{field}" are read as {unit}.</source>
      <translation>“{layer}”的字段“{field}”中不带单位的数值按 {unit} 读取。</translation>
    </message>
    <message>
      <source>{parameter} names the field "{field}", which "{layer}" does not have. Choose one of: {fields}.</source>
      <translation>{parameter} 指定了字段“{field}”，但“{layer}”中没有该字段。请从以下字段中选择：{fields}。</translation>
    </message>
    <message>
      <source>"{file}" holds several layers ({layers}). Open the one that you mean, and give that.</source>
      <translation>“{file}”包含多个图层（{layers}）。请打开所需的图层并使用它。</translation>
    </message>
    <message>
      <source>In "{layer}", feature {feature}, field "{field}" holds "{value}", {problem}</source>
      <translation>“{layer}”的要素 {feature} 中，字段“{field}”的值为“{value}”，{problem}</translation>
    </message>
    <message>
      <source>In "{layer}", feature {feature} {problem}</source>
      <translation>“{layer}”的要素 {feature} {problem}</translation>
    </message>
    <message>
      <source>which is not an MGRS reference. Check its letters and digits.</source>
      <translation>这不是 MGRS 坐标。请检查其字母和数字。</translation>
    </message>
    <message>
      <source>which names a square of a kilometre or more. Give at least six digits.</source>
      <translation>它表示边长一公里或以上的方格。请至少填写六位数字。</translation>
    </message>
    <message>
      <source>which is not a position. Write it as 42.6281, 13.2924, or as an MGRS reference.</source>
      <translation>这不是位置。请写成 42.6281, 13.2924 或 MGRS 坐标。</translation>
    </message>
    <message>
      <source>In "{layer}", positions are read from the field "{field}" as MGRS.</source>
      <translation>“{layer}”的位置读自字段“{field}”，格式为 MGRS。</translation>
    </message>
    <message>
      <source>In "{layer}", positions are read from the field "{field}", longitude or X first.</source>
      <translation>“{layer}”的位置读自字段“{field}”，经度或 X 在前。</translation>
    </message>
    <message>
      <source>In "{layer}", positions are read from the field "{field}", latitude first.</source>
      <translation>“{layer}”的位置读自字段“{field}”，纬度在前。</translation>
    </message>
    <message>
      <source>which is not after its "{field}". Enter a later time, or leave it empty.</source>
      <translation>不晚于其“{field}”。请填写更晚的时间或留空。</translation>
    </message>
    <message>
      <source>which looks like a date that was saved as a number. Write it as 2024-01-31 14:30.</source>
      <translation>这像是被存成数字的日期。请写成 2024-01-31 14:30。</translation>
    </message>
    <message>
      <source>which is not a time. Enter minutes from the start, 14:05 or 2024-01-31 14:05.</source>
      <translation>这不是时间。请填写自开始起的分钟数、14:05 或 2024-01-31 14:05。</translation>
    </message>
    <message>
      <source>which could be a time of day or a duration. Write it as 14:05, or as 90 min.</source>
      <translation>无法判断是时刻还是时长。请写成 14:05 或 90 min。</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these times are read as time from the start: {values}. If a time of day is meant, write it as 14:05.</source>
      <translation>“{layer}”的字段“{field}”中，以下时间按自开始起的时长读取：{values}。若指时刻，请写成 14:05。</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these times fall in the hour when the clocks change: {values}. The earliest reading after the start is taken. To be exact, add the offset, such as +01:00.</source>
      <translation>“{layer}”的字段“{field}”中，以下时间处于夏令时切换的那一小时：{values}。已取开始之后最早的时刻。如需精确，请加上时区偏移，如 +01:00。</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these times lie more than two days after the start at {start}: {values}. Check their dates and their unit, and {START_TIME}.</source>
      <translation>“{layer}”的字段“{field}”中，以下时间比开始时间 {start} 晚两天以上：{values}。请检查其日期、单位和{START_TIME}。</translation>
    </message>
    <message>
      <source>which is no list of whole numbers. Enter one such as 1 2 5, or leave it empty.</source>
      <translation>这不是整数列表。请按 1 2 5 的形式输入，或留空。</translation>
    </message>
    <message>
      <source>which gives the number {number} a second time. Give each vehicle of a name its own.</source>
      <translation>编号 {number} 重复出现。请为同名的每台载具指定各自的编号。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones give heights that are not used, such as {heights}, so they are avoided at all levels: {features}. If the flights stay clear of one, filter it out.</source>
      <translation>“{layer}”中有 {count} 个区域的高度未被采用（如 {heights}），因此在所有高度都会避开：{features}。如果飞行不会进入某个区域，请用过滤器将其排除。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones are in force only for a time: {zones}.</source>
      <translation>“{layer}”中有 {count} 个区域仅在部分时段生效：{zones}。</translation>
    </message>
    <message>
      <source>In "{layer}", zones have times of their own, but always count, since {ZONE_TIMES} is off.</source>
      <translation>“{layer}”中的区域自带时间，但由于{ZONE_TIMES}已关闭，它们始终生效。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones give times that are not understood, such as {times}, so they are always in force: {features}. If you know when one is, give it from_min and until_min.</source>
      <translation>“{layer}”中有 {count} 个区域的时间无法理解（如 {times}），因此始终生效：{features}。如果知道某个区域的生效时间，请填写 from_min 和 until_min。</translation>
    </message>
    <message>
      <source>In "{layer}", the numbers in {fields} could be minutes or times of day, so these zones are always in force: {features}. Write them as 14:05, or as 90 min.</source>
      <translation>“{layer}”中 {fields} 的数字可能是分钟数，也可能是时刻，因此以下区域始终生效：{features}。请写成 14:05 或 90 min。</translation>
    </message>
    <message>
      <source>These zones are always in force, because their times cannot be used: {features}. {first}</source>
      <translation>以下区域的时间无法使用，因此始终生效：{features}。{first}</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones are unrestricted, and are left out: {features}.</source>
      <translation>“{layer}”中有 {count} 个区域不受限制，未被采用：{features}。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones or parts of them lie above the flight band, {height:g} m or more above the ground, and are left out: {features}.</source>
      <translation>“{layer}”中有 {count} 个区域或其部分位于飞行高度范围之上（离地 {height:g} m 或更高），未被采用：{features}。</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones begin above the ground, but below {height:g} m, so they are avoided at all levels: {features}.</source>
      <translation>“{layer}”中有 {count} 个区域的下限高于地面但低于 {height:g} m，因此在所有高度都会避开：{features}。</translation>
    </message>
    <message>
      <source>{START_TIME} is {start}, and the calendar does not reach that far. Check its year.</source>
      <translation>{START_TIME} 为 {start}，超出了日历的范围。请检查年份。</translation>
    </message>
    <message>
      <source>The plan would last {days:,.0f} days, because {figure} is {value:g}. Enter the real figure.</source>
      <translation>方案将持续 {days:,.0f} 天，因为 {figure} 为 {value:g}。请输入实际数值。</translation>
    </message>
    <message>
      <source>Drones fly only by daylight</source>
      <translation>无人机仅在白天飞行</translation>
    </message>
    <message>
      <source>Between sunrise and sunset at their base, in the first daylight that has not ended.</source>
      <translation>在其基地的日出与日落之间，取尚未结束的第一个白天。</translation>
    </message>
    <message>
      <source>Pilots at each base</source>
      <translation>每个基地的飞手数</translation>
    </message>
    <message>
      <source>The most drones of a base that are out at once, where its field pilots is empty. 0 means no limit.</source>
      <translation>基地的 pilots 字段为空时，该基地同时出动的无人机上限。0 表示不限。</translation>
    </message>
    <message>
      <source>Walking speed (km/h)</source>
      <translation>步行速度（km/h）</translation>
    </message>
    <message>
      <source>A ground vehicle's stop also lasts for the walk to the incident and back. 0: not counted.</source>
      <translation>地面车辆的停留时间还包括步行往返事件点的时间。0：不计。</translation>
    </message>
    <message>
      <source>Use the times in drone zone files</source>
      <translation>采用无人机区域文件中的时间</translation>
    </message>
    <message>
      <source>A zone of an ED-269 or ED-318 file counts only while it is in force. Off: it always counts.</source>
      <translation>ED-269 或 ED-318 文件中的区域仅在生效期间计入。关闭：始终计入。</translation>
    </message>
    <message>
      <source>Id field</source>
      <translation>编号字段</translation>
    </message>
    <message>
      <source>Names each incident. Unset: the field id, else the feature id.</source>
      <translation>各事件的名称。未设置：取 id 字段，否则取要素 ID。</translation>
    </message>
    <message>
      <source>Demand field (kg)</source>
      <translation>需求字段（kg）</translation>
    </message>
    <message>
      <source>The load to deliver. Unset: the field demand_kg.</source>
      <translation>需运送的重量。未设置：取 demand_kg 字段。</translation>
    </message>
    <message>
      <source>Priority field</source>
      <translation>优先级字段</translation>
    </message>
    <message>
      <source>1 (most urgent) to 5, or red, high, yellow, green. Unset: the field priority, else 3.</source>
      <translation>1（最紧急）至 5，或 red、high、yellow、green。未设置：取 priority 字段，否则为 3。</translation>
    </message>
    <message>
      <source>Service time field (min)</source>
      <translation>服务时间字段（分钟）</translation>
    </message>
    <message>
      <source>Time at the stop. Unset: the field service_min.</source>
      <translation>在停靠点停留的时间。未设置：取 service_min 字段。</translation>
    </message>
    <message>
      <source>Deadline field</source>
      <translation>时限字段</translation>
    </message>
    <message>
      <source>Minutes from the start, or a date and time. Unset: the field deadline_min.</source>
      <translation>自开始起的分钟数，或日期和时间。未设置：取 deadline_min 字段。</translation>
    </message>
    <message>
      <source>Needs field</source>
      <translation>所需载具字段</translation>
    </message>
    <message>
      <source>uav, ugv, a fleet row, one vehicle, or empty for any. Unset: the field needs.</source>
      <translation>uav、ugv、车队表中的一行或某个载具；留空表示任意。未设置时使用 needs 字段。</translation>
    </message>
    <message>
      <source>Default demand (kg)</source>
      <translation>默认需求（kg）</translation>
    </message>
    <message>
      <source>For an incident that gives none.</source>
      <translation>用于未填写该值的事件。</translation>
    </message>
    <message>
      <source>Default service time (min)</source>
      <translation>默认服务时间（分钟）</translation>
    </message>
    <message>
      <source>For a table without geometry. Both may name one column. Unset: found by its name.</source>
      <translation>用于无几何的表格。两者可指定同一列。未设置：按名称查找。</translation>
    </message>
    <message>
      <source>Longitude or X column</source>
      <translation>经度或 X 列</translation>
    </message>
    <message>
      <source>Latitude or Y column</source>
      <translation>纬度或 Y 列</translation>
    </message>
    <message>
      <source>CRS of those columns</source>
      <translation>上述列的坐标系</translation>
    </message>
    <message>
      <source>Unset: longitude and latitude in WGS 84.</source>
      <translation>未设置：WGS 84 经纬度。</translation>
    </message>
    <message>
      <source>Encoding of CSV files</source>
      <translation>CSV 文件编码</translation>
    </message>
    <message>
      <source>The code page of a file that is not Unicode, such as cp1252 or cp932. Unset: guessed, with a warning.</source>
      <translation>非 Unicode 文件的代码页，如 cp1252 或 cp932。未设置：自动推测并警告。</translation>
    </message>
    <message>
      <source>One base, clicked on the map</source>
      <translation>在地图上点选一个基地</translation>
    </message>
    <message>
      <source>Finish soonest</source>
      <translation>最早完成</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>距离最短</translation>
    </message>
    <message>
      <source>Reach the urgent soonest</source>
      <translation>最快到达紧急事件</translation>
    </message>
    <message>
      <source>Least energy</source>
      <translation>能耗最低</translation>
    </message>
    <message>
      <source>Published method (EGA, Informed-RRT*, CMA-ES)</source>
      <translation>已发表方法（EGA、Informed-RRT*、CMA-ES）</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>目标</translation>
    </message>
    <message>
      <source>What to improve, once as many incidents as possible are served and deadlines are met.</source>
      <translation>在尽量多地服务事件并满足时限之后要优化的内容。</translation>
    </message>
    <message>
      <source>Search time (s)</source>
      <translation>搜索时间（秒）</translation>
    </message>
    <message>
      <source>Any time gives a valid plan, and more gives a better one. Reading and path finding come on top.</source>
      <translation>任何时长都能得到可行方案，时间越长方案越好。读取和寻路时间另计。</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>The published method is there for study and comparison. For an operation, use the best plan.</source>
      <translation>已发表方法用于研究和比较。实际行动请使用最佳方案。</translation>
    </message>
    <message>
      <source>Iterations, in place of the search time</source>
      <translation>迭代次数（代替搜索时间）</translation>
    </message>
    <message>
      <source>Above 0, a fixed amount of search: the same seed then gives the same plan.</source>
      <translation>大于 0 时搜索量固定：相同的种子得到相同的方案。</translation>
    </message>
    <message>
      <source>Another seed gives another search.</source>
      <translation>种子不同，搜索过程也不同。</translation>
    </message>
    <message>
      <source>Published method: population</source>
      <translation>已发表方法：种群大小</translation>
    </message>
    <message>
      <source>Individuals in each generation.</source>
      <translation>每一代的个体数。</translation>
    </message>
    <message>
      <source>Published method: first mutation rate</source>
      <translation>已发表方法：初始变异率</translation>
    </message>
    <message>
      <source>From 0 to 1; the paper's mu0.</source>
      <translation>0 至 1；即论文中的 mu0。</translation>
    </message>
    <message>
      <source>Published method: mutation decay</source>
      <translation>已发表方法：变异率衰减</translation>
    </message>
    <message>
      <source>How fast that rate falls; the paper's alpha.</source>
      <translation>变异率下降的快慢；即论文中的 alpha。</translation>
    </message>
    <message>
      <source>Published method: elite share</source>
      <translation>已发表方法：精英比例</translation>
    </message>
    <message>
      <source>The best share of a generation lives on; 0 to 0.9.</source>
      <translation>每代中保留下来的最优个体比例；0 至 0.9。</translation>
    </message>
    <message>
      <source>Published method: samples for a leg</source>
      <translation>已发表方法：每段采样数</translation>
    </message>
    <message>
      <source>How long Informed-RRT* searches each leg.</source>
      <translation>Informed-RRT* 对每一段的搜索量。</translation>
    </message>
    <message>
      <source>Start time</source>
      <translation>开始时间</translation>
    </message>
    <message>
      <source>The date and time of minute 0. Unset: now, or for a re-plan the start of the previous plan.</source>
      <translation>第 0 分钟的日期和时间。未设置：当前时间；重新规划时为原方案的开始时间。</translation>
    </message>
    <message>
      <source>CRS of the results</source>
      <translation>结果的坐标系</translation>
    </message>
    <message>
      <source>Unset: that of the incidents.</source>
      <translation>未设置：与事件图层相同。</translation>
    </message>
    <message>
      <source>Aircraft avoid damage too</source>
      <translation>飞行器也避开灾损区</translation>
    </message>
    <message>
      <source>For smoke, fire or moving slopes. Otherwise aircraft fly over damage.</source>
      <translation>适用于烟雾、火灾或不稳定边坡。否则飞行器将飞越灾损区。</translation>
    </message>
    <message>
      <source>Follow road rules</source>
      <translation>遵守道路规则</translation>
    </message>
    <message>
      <source>Follows one-way streets, and keeps off footways and the like. Off: every line is a two-way road.</source>
      <translation>遵守单行道，并避开人行道等道路。关闭时：每条线都视为双向道路。</translation>
    </message>
    <message>
      <source>Use road speeds</source>
      <translation>使用道路速度</translation>
    </message>
    <message>
      <source>Ground vehicles take the quickest way, no faster than each road allows.</source>
      <translation>地面车辆选择最快的路线，且不超过各道路允许的速度。</translation>
    </message>
    <message>
      <source>Road speed field (km/h)</source>
      <translation>道路速度字段（km/h）</translation>
    </message>
    <message>
      <source>Used with road speeds. Unset: the speed limit, else a usual speed for the class of road.</source>
      <translation>与道路速度一同使用。未设置时：采用限速，否则采用该道路类别的常用速度。</translation>
    </message>
    <message>
      <source>A vehicle stays at least this far from every obstacle.</source>
      <translation>载具与任何障碍物至少保持此距离。</translation>
    </message>
    <message>
      <source>Cruise levels lie in this band, 15 m apart, above ground.</source>
      <translation>巡航高度层位于此范围内，间隔 15 m，自地面起算。</translation>
    </message>
    <message>
      <source>These vehicles stay this far apart, except within 100 m of a base or launch site. 0: not planned.</source>
      <translation>这类载具之间保持此距离，基地或起飞点 100 m 以内除外。0：不作规划。</translation>
    </message>
    <message>
      <source>Ground clearance (m)</source>
      <translation>地面安全距离（m）</translation>
    </message>
    <message>
      <source>Air clearance (m)</source>
      <translation>空中安全距离（m）</translation>
    </message>
    <message>
      <source>Approach (m)</source>
      <translation>接近距离（m）</translation>
    </message>
    <message>
      <source>The furthest that a vehicle may stop from an incident or base that it cannot reach itself.</source>
      <translation>载具无法直达事件或基地时，停靠点与其的最大距离。</translation>
    </message>
    <message>
      <source>Longest walk through damage (m)</source>
      <translation>穿越灾损区的最长步行距离（m）</translation>
    </message>
    <message>
      <source>At most this much of a walk may lie in damage. Unset: no limit, but a warning above 20 m.</source>
      <translation>步行穿过受损区域的距离不得超过此值。未设置：不限制，但超过 20 m 时会警告。</translation>
    </message>
    <message>
      <source>Road gap to close (m)</source>
      <translation>道路缺口闭合距离（m）</translation>
    </message>
    <message>
      <source>The end of a road joins any other road this near to it.</source>
      <translation>道路端点与此距离内的其他道路相连。</translation>
    </message>
    <message>
      <source>Air separation (m)</source>
      <translation>空中间隔（m）</translation>
    </message>
    <message>
      <source>Ground separation (m)</source>
      <translation>地面间隔（m）</translation>
    </message>
    <message>
      <source>Lowest cruise level (m)</source>
      <translation>最低巡航高度（m）</translation>
    </message>
    <message>
      <source>Highest cruise level (m)</source>
      <translation>最高巡航高度（m）</translation>
    </message>
    <message>
      <source>Time margin (s)</source>
      <translation>时间裕度（s）</translation>
    </message>
    <message>
      <source>Vehicles stay apart even when one is this much early or late.</source>
      <translation>即使某一载具提前或延误这么久，载具之间仍保持间隔。</translation>
    </message>
    <message>
      <source>Launch gap (s)</source>
      <translation>起降间隔（s）</translation>
    </message>
    <message>
      <source>The least time between two drones that take off or land at one base or carrier.</source>
      <translation>两架无人机在同一基地或运载车起降的最短间隔。</translation>
    </message>
    <message>
      <source>How many there are at each base. Not used with a fleet table.</source>
      <translation>每个基地的数量。使用机队表时不生效。</translation>
    </message>
    <message>
      <source>Drones at each base</source>
      <translation>每个基地的无人机数</translation>
    </message>
    <message>
      <source>Ground vehicles at each base</source>
      <translation>每个基地的地面车辆数</translation>
    </message>
    <message>
      <source>Constant speed while moving.</source>
      <translation>移动时的恒定速度。</translation>
    </message>
    <message>
      <source>The longest trip, there and back. Leave a reserve.</source>
      <translation>单次行程的最长往返距离。请留有余量。</translation>
    </message>
    <message>
      <source>The most that one trip can carry.</source>
      <translation>单次行程的最大载重。</translation>
    </message>
    <message>
      <source>Drone speed (km/h)</source>
      <translation>无人机速度（km/h）</translation>
    </message>
    <message>
      <source>Drone range (km)</source>
      <translation>无人机续航（km）</translation>
    </message>
    <message>
      <source>Drone payload (kg)</source>
      <translation>无人机载重（kg）</translation>
    </message>
    <message>
      <source>Ground vehicle speed (km/h)</source>
      <translation>地面车辆速度（km/h）</translation>
    </message>
    <message>
      <source>Ground vehicle range (km)</source>
      <translation>地面车辆续航（km）</translation>
    </message>
    <message>
      <source>Ground vehicle payload (kg)</source>
      <translation>地面车辆载重（kg）</translation>
    </message>
    <message>
      <source>Drones that a ground vehicle carries</source>
      <translation>地面车辆搭载的无人机数</translation>
    </message>
    <message>
      <source>How many drones of its base it can take to launch sites on a trip. 0 means none.</source>
      <translation>每次行程可将本基地多少架无人机带到起飞点。0 表示不搭载。</translation>
    </message>
    <message>
      <source>0 means no limit.</source>
      <translation>0 表示不限。</translation>
    </message>
    <message>
      <source>Time at base between trips. It restores range and payload.</source>
      <translation>两次行程之间在基地停留的时间，用于恢复续航和载重。</translation>
    </message>
    <message>
      <source>Split heavy loads</source>
      <translation>拆分过重物资</translation>
    </message>
    <message>
      <source>A load that is too heavy for every vehicle that can get there goes in as few parts as serve it.</source>
      <translation>若物资对所有能到达的载具都过重，则以尽可能少的份数运送。</translation>
    </message>
    <message>
      <source>Drone endurance (min)</source>
      <translation>无人机续航时间（min）</translation>
    </message>
    <message>
      <source>Minutes aloft on a full battery, with no load. Above 0, load, climbs, hovering and wind are counted.</source>
      <translation>满电空载时的留空分钟数。大于 0 时，将计入载荷、爬升、悬停和风。</translation>
    </message>
    <message>
      <source>The least that is left on landing. Needs an endurance.</source>
      <translation>降落时至少剩余的电量。需要设置续航时间。</translation>
    </message>
    <message>
      <source>Wind speed (m/s)</source>
      <translation>风速（m/s）</translation>
    </message>
    <message>
      <source>At cruise height. Needs an endurance.</source>
      <translation>巡航高度处的风速。需要设置续航时间。</translation>
    </message>
    <message>
      <source>Wind from (degrees)</source>
      <translation>风的来向（度）</translation>
    </message>
    <message>
      <source>Clockwise from true north: 270 is a west wind.</source>
      <translation>自真北顺时针计：270 为西风。</translation>
    </message>
    <message>
      <source>{MAX_ALTITUDE}, {high:g} m, is below {MIN_ALTITUDE}, {low:g} m. Raise it, or lower the other.</source>
      <translation>{MAX_ALTITUDE}, {high:g} m低于{MIN_ALTITUDE}, {low:g} m。请调高前者或调低后者。</translation>
    </message>
    <message>
      <source>{label} is {value}. Give it a number.</source>
      <translation>{label} 为 {value}。请填写数字。</translation>
    </message>
    <message>
      <source>{label} is {value:g}. Give it a value above {limit:g}.</source>
      <translation>{label} 为 {value:g}。请填写大于 {limit:g} 的值。</translation>
    </message>
    <message>
      <source>{label} is {value:g}, which is too small to compute with. Enter the real figure.</source>
      <translation>{label} 为 {value:g}，太小而无法计算。请输入实际数值。</translation>
    </message>
    <message>
      <source>{label} is {value:g}. Give it a value of {limit:g} or more.</source>
      <translation>{label} 为 {value:g}。请填写不小于 {limit:g} 的值。</translation>
    </message>
    <message>
      <source>{label} is {value:g}. Give it a value of {limit:g} or less.</source>
      <translation>{label} 为 {value:g}。请填写不大于 {limit:g} 的值。</translation>
    </message>
    <message>
      <source>Advised fleet</source>
      <translation>建议的机队</translation>
    </message>
    <message>
      <source>Advised bases</source>
      <translation>建议的基地</translation>
    </message>
    <message>
      <source>These vehicles must be ready at these bases by minute {minute:.0f}: {vehicles}. Their way there is not planned or checked.</source>
      <translation>这些载具须在第 {minute:.0f} 分钟前于相应基地就绪：{vehicles}。前往基地的路线未经规划或检查。</translation>
    </message>
    <message>
      <source>Advice applied: {change}.</source>
      <translation>已应用建议：{change}。</translation>
    </message>
    <message>
      <source>By the clock it is minute {now:g}, before the last update. Its minute {then:g} is used.</source>
      <translation>按时钟现在是第 {now:g} 分钟，早于上次更新。将使用上次更新的第 {then:g} 分钟。</translation>
    </message>
    <message>
      <source>The present minute is {now:g}, by the clock.</source>
      <translation>按时钟，当前分钟为 {now:g}。</translation>
    </message>
    <message>
      <source>{NOW_MIN} is {now:g}, and the last update was at minute {then:g}. Enter that or a later one, or restore an earlier version.</source>
      <translation>{NOW_MIN}为 {now:g}，而上次更新是在第 {then:g} 分钟。请输入该分钟或更晚的分钟，或恢复较早的版本。</translation>
    </message>
    <message>
      <source>By the clock it is minute {now:.0f}, and the plan ended at minute {end:.0f}, so all its deliveries count as made. If they are not, restore the version before and enter the present minute.</source>
      <translation>按时钟现在是第 {now:.0f} 分钟，而方案在第 {end:.0f} 分钟结束，因此所有投送均计为已完成。若非如此，请恢复上一版本并输入当前分钟。</translation>
    </message>
    <message>
      <source>The news of these versions no longer count. Give again those that still hold: {versions}</source>
      <translation>这些版本的新情况不再生效。仍然有效的请重新给出：{versions}</translation>
    </message>
    <message>
      <source>Version {number} restored</source>
      <translation>已恢复版本 {number}</translation>
    </message>
    <message>
      <source>New plan.</source>
      <translation>新方案。</translation>
    </message>
    <message>
      <source>{SPLIT_LOADS} stays on: an update can only switch it on.</source>
      <translation>{SPLIT_LOADS} 保持开启：更新只能将其开启。</translation>
    </message>
    <message>
      <source>"{layer}" gives no features, so it adds nothing. Check its filter and selection.</source>
      <translation>"{layer}" 没有给出任何要素，因此未添加内容。请检查其过滤器和选择。</translation>
    </message>
    <message>
      <source>The obstacle outlines have slivers. Trying again with smoother, slightly wider ones.</source>
      <translation>障碍物轮廓存在细碎缝隙。正改用更平滑、略宽的轮廓重试。</translation>
    </message>
    <message>
      <source>The obstacle outlines are too tangled to plan round. Dissolve and simplify them, then run again.</source>
      <translation>障碍物轮廓过于杂乱，无法绕行规划。请融合并简化后重新运行。</translation>
    </message>
    <message>
      <source>The search has proved that no plan is better in incidents served, lateness and objective.</source>
      <translation>搜索已证明，没有方案在已服务事件、延误和目标上更优。</translation>
    </message>
    <message>
      <source>Trying launch sites for carried drones…</source>
      <translation>正在为车载无人机尝试起飞点…</translation>
    </message>
    <message>
      <source>The genetic algorithm ran for {count} generations.</source>
      <translation>遗传算法运行了 {count} 代。</translation>
    </message>
    <message>
      <source>Its trips ran out, so they were packed more tightly to serve more incidents.</source>
      <translation>行程已用尽，因此重新紧凑安排以服务更多事件。</translation>
    </message>
    <message>
      <source>CMA-ES took the distance from {before:.2f} to {after:.2f} km.</source>
      <translation>CMA-ES 将距离从 {before:.2f} km 变为 {after:.2f} km。</translation>
    </message>
    <message>
      <source>Informed-RRT* planned {sampled} legs. The exact path was taken for {not_found} that it did not find, {too_long} that would have broken the range or the battery, and {roads} on roads.</source>
      <translation>Informed-RRT* 规划了 {sampled} 段。采用精确路径的有：未找到的 {not_found} 段、会超出续航或电量的 {too_long} 段，以及道路上的 {roads} 段。</translation>
    </message>
    <message>
      <source>No safe plan yet. {problem}</source>
      <translation>尚无安全的方案。{problem}</translation>
    </message>
    <message>
      <source>No way on was found that is safe and keeps apart from the other vehicles.</source>
      <translation>未找到既安全又能与其他车辆保持间隔的继续路线。</translation>
    </message>
    <message>
      <source>The published method knows no rules of the clock, so the planner's own search is used.</source>
      <translation>已发表的方法不支持时间规则，因此改用规划器自己的搜索。</translation>
    </message>
    <message>
      <source>A drone under way could not keep to the times of {zones}, so this plan keeps out of there all day. Plan again once the drones are down.</source>
      <translation>一架飞行中的无人机无法遵守 {zones} 的生效时间，因此本计划全天避开该处。请在无人机降落后重新规划。</translation>
    </message>
    <message>
      <source>No safe plan let these vehicles finish their trips, so they return first: {vehicles}.</source>
      <translation>没有安全的方案能让这些车辆完成行程，因此它们先返回：{vehicles}。</translation>
    </message>
    <message>
      <source>No safe plan was found for these vehicles, so they get no new trips this time: {vehicles}.</source>
      <translation>未能为这些车辆找到安全的方案，因此本次不给它们新的行程：{vehicles}。</translation>
    </message>
    <message>
      <source>{vehicle} has {left:.0%} of its battery left, and the way home takes {needed:.0%}. Its reserve is {reserve:g} %. Its pilot must decide where to land.</source>
      <translation>{vehicle} 剩余电量 {left:.0%}，返航需要 {needed:.0%}，备用电量为 {reserve:g} %。须由飞手决定降落地点。</translation>
    </message>
    <message>
      <source>{incident} is new in the plan and goes to {now}.</source>
      <translation>{incident} 为新增事件，分配给 {now}。</translation>
    </message>
    <message>
      <source>{incident} moves from {was} to {now}.</source>
      <translation>{incident} 由 {was} 改派给 {now}。</translation>
    </message>
    <message>
      <source>{incident} is taken from {was} and can no longer be served.</source>
      <translation>{incident} 已从 {was} 撤下，无法再服务。</translation>
    </message>
    <message>
      <source>{incident} is cancelled and taken from {was}.</source>
      <translation>{incident} 已取消，并从 {was} 撤下。</translation>
    </message>
    <message>
      <source>{parameter} names "{name}", which is no vehicle of the plan or the fleet. Choose from: {known}.</source>
      <translation>{parameter} 中的“{name}”不是方案或车队中的载具。可选：{known}。</translation>
    </message>
    <message>
      <source>These incidents have the id of one that was served at another place, so they count as new: {incidents}. Give each incident an id of its own that does not change.</source>
      <translation>以下事件的 id 与在别处已服务的事件相同，因此按新事件处理：{incidents}。请为每个事件指定唯一且不变的 id。</translation>
    </message>
    <message>
      <source>{incident} cannot be assigned to {vehicle}, which is out of service. Choose another vehicle.</source>
      <translation>{incident} 不能指派给已停用的 {vehicle}。请选择其他载具。</translation>
    </message>
    <message>
      <source>{incident} is cancelled, so it cannot be assigned. Give it as a new incident with a new id.</source>
      <translation>{incident} 已取消，无法指派。请用新编号将其作为新事件给出。</translation>
    </message>
    <message>
      <source>By the plan, {incidents} has been reached already. If that delivery was not made, mark it failed.</source>
      <translation>按方案，已到达 {incidents}。若该投送未完成，请将其标记为失败。</translation>
    </message>
    <message>
      <source>The vehicle that was assigned to {incidents} is out of service, so any other may go.</source>
      <translation>指派给 {incidents} 的载具已停用，因此可由其他任何载具前往。</translation>
    </message>
    <message>
      <source>{parameter} names "{name}", which is no incident of the operation. Check its id.</source>
      <translation>{parameter} 中的 "{name}" 不是本行动的事件。请检查其编号。</translation>
    </message>
    <message>
      <source>{NOW_MIN} is {now:g}, and the previous plan was made at minute {then:g}. Enter the present minute.</source>
      <translation>{NOW_MIN}为 {now:g}，而原方案制定于第 {then:g} 分钟。请填写当前分钟。</translation>
    </message>
    <message>
      <source>{vehicle} is under way, but the fleet has no such "{type}" of {speed:g} km/h at base {base}. Give the fleet and bases of the previous plan, or name it in {LOST}.</source>
      <translation>{vehicle} 正在途中，但机队在基地 {base} 没有速度为 {speed:g} km/h 的“{type}”。请提供原方案的机队和基地，或将其列入{LOST}。</translation>
    </message>
    <message>
      <source>{vehicle} is in the air, and only one of its plan and this run gives it an endurance. Give endurance_min or {UAV_ENDURANCE} as for the previous plan, or re-plan when it has landed.</source>
      <translation>{vehicle} 正在空中，而其方案与本次运行只有一方给出了续航时间。请按原方案提供 endurance_min 或{UAV_ENDURANCE}，或待其降落后再重新规划。</translation>
    </message>
    <message>
      <source>{vehicle} is in the air, and its plan was made for other ground heights, so its height cannot be told. Give {DEM} as for the previous plan, or re-plan when it has landed.</source>
      <translation>{vehicle} 正在空中，而其方案基于不同的地面高程，因此无法确定其高度。请按原方案提供{DEM}，或待其降落后再重新规划。</translation>
    </message>
    <message>
      <source>{vehicle} is taken to have taken off {minutes:g} min late. If it lost that time in the air, its battery is lower than the plan says: ask its pilot.</source>
      <translation>假定 {vehicle} 晚了 {minutes:g} 分钟起飞。如果这段时间是在空中耽误的，其电量会低于方案所示：请询问飞手。</translation>
    </message>
    <message>
      <source>By the plan, nobody has reached {incidents} yet, so that delivery is still to be made.</source>
      <translation>按方案尚无人到达 {incidents}，因此该投送仍待完成。</translation>
    </message>
    <message>
      <source>{FAILED} names "{name}", which is no incident. Check its id.</source>
      <translation>{FAILED}中的“{name}”不是任何事件。请检查其编号。</translation>
    </message>
    <message>
      <source>{vehicle} has no safe way back to {carrier}. Its pilot must decide where to land.</source>
      <translation>{vehicle} 没有返回 {carrier} 的安全路线。须由其飞手决定在何处降落。</translation>
    </message>
    <message>
      <source>There is no safe way out of {hazard}.</source>
      <translation>没有离开 {hazard} 的安全路线。</translation>
    </message>
    <message>
      <source>The launch site is too near {hazard}, and drones are still in the air.</source>
      <translation>起降点离 {hazard} 太近，且仍有无人机在空中。</translation>
    </message>
    <message>
      <source>This place is off the open roads, or outside the area.</source>
      <translation>此处不在可通行道路上，或在作业区域之外。</translation>
    </message>
    <message>
      <source>The way back is blocked by {hazard}, and there is no other.</source>
      <translation>返回的路被 {hazard} 阻断，且没有其他路线。</translation>
    </message>
    <message>
      <source>Every way back is blocked.</source>
      <translation>所有返回路线均已阻断。</translation>
    </message>
    <message>
      <source>The way back is {length:.1f} km, and the range left is {left:.1f} km.</source>
      <translation>返程为 {length:.1f} km，剩余续航为 {left:.1f} km。</translation>
    </message>
    <message>
      <source>The way back takes {needed:.0%} of the battery, and {left:.0%} is left with the reserve.</source>
      <translation>返程需要 {needed:.0%} 的电量，含储备仅剩 {left:.0%}。</translation>
    </message>
    <message>
      <source>Stay at the base.</source>
      <translation>留在基地。</translation>
    </message>
    <message>
      <source>Your stop at {incident} ends now, unfinished.</source>
      <translation>您在 {incident} 的停靠现在中止，任务未完成。</translation>
    </message>
    <message>
      <source>New for you: {incidents}.</source>
      <translation>新增给您：{incidents}。</translation>
    </message>
    <message>
      <source>You bring one part less to {incidents}.</source>
      <translation>您少送一份到 {incidents}。</translation>
    </message>
    <message>
      <source>Do not go to {incidents}: nobody can serve that now.</source>
      <translation>不要前往 {incidents}：目前无人能够服务。</translation>
    </message>
    <message>
      <source>Do not go to {incidents}: another crew goes.</source>
      <translation>不要前往 {incidents}：由其他小组前往。</translation>
    </message>
    <message>
      <source>Do not go to {incidents}: that is cancelled.</source>
      <translation>不要前往 {incidents}：已取消。</translation>
    </message>
    <message>
      <source>Trip {trip} now leaves at {time}.</source>
      <translation>第 {trip} 趟改为 {time} 出发。</translation>
    </message>
    <message>
      <source>Keep to trip {trip} as planned.</source>
      <translation>第 {trip} 趟按原计划执行。</translation>
    </message>
    <message>
      <source>Your later trips have changed: see the new sheet.</source>
      <translation>您的后续行程有变：请查看新的任务单。</translation>
    </message>
    <message>
      <source>You have no later trips.</source>
      <translation>您没有后续行程。</translation>
    </message>
    <message>
      <source>Trip {trip}: load {load:g} kg, leave at {time} for {stops}.</source>
      <translation>第 {trip} 趟：装载 {load:g} kg，{time} 出发前往 {stops}。</translation>
    </message>
    <message>
      <source>Trip {trip} takes another way: follow the new sheet or mission.</source>
      <translation>第 {trip} 趟改走其他路线：请按新的任务单或航线任务执行。</translation>
    </message>
    <message>
      <source>Bring {load:g} kg to {incident}.</source>
      <translation>将 {load:g} kg 送到 {incident}。</translation>
    </message>
    <message>
      <source>Fly at {height:g} m above the ground.</source>
      <translation>在离地 {height:g} m 的高度飞行。</translation>
    </message>
    <message>
      <source>Trip {trip} has new times, and ends at {time}: follow the new sheet or mission.</source>
      <translation>第 {trip} 趟时间有变，于 {time} 结束：请按新的任务单或航线任务执行。</translation>
    </message>
    <message>
      <source>Stay parked until every drone is back. Go on to {stops} after that, then return.</source>
      <translation>停驻至所有无人机返回，之后前往 {stops}，然后返回。</translation>
    </message>
    <message>
      <source>Stay parked until every drone is back, then return.</source>
      <translation>停驻至所有无人机返回，然后返回。</translation>
    </message>
    <message>
      <source>After the wait, go to {stops}, then return.</source>
      <translation>等待结束后前往 {stops}，然后返回。</translation>
    </message>
    <message>
      <source>After the wait, return.</source>
      <translation>等待结束后返回。</translation>
    </message>
    <message>
      <source>Go to {stops}, then return.</source>
      <translation>前往 {stops}，然后返回。</translation>
    </message>
    <message>
      <source>Return, with no more stops.</source>
      <translation>返回，不再停靠。</translation>
    </message>
    <message>
      <source>launch site {site}</source>
      <translation>起降点 {site}</translation>
    </message>
    <message>
      <source>{names} and {count} more on the new sheet</source>
      <translation>{names} 及新任务单上的另外 {count} 处</translation>
    </message>
    <message>
      <source>Your carrier {carrier} is out of service.</source>
      <translation>您的载车 {carrier} 已无法使用。</translation>
    </message>
    <message>
      <source>Your carrier {carrier} is stranded.</source>
      <translation>您的载车 {carrier} 已受困。</translation>
    </message>
    <message>
      <source>Land on it at {time}, and wait there to be recovered.</source>
      <translation>{time} 降落在该车上，并在原地等待回收。</translation>
    </message>
    <message>
      <source>Do not return to the launch site: land at base {base} at {time}, by the new mission.</source>
      <translation>不要返回起降点：按新任务于 {time} 降落在基地 {base}。</translation>
    </message>
    <message>
      <source>You are on board. Do not take off, and wait to be recovered.</source>
      <translation>您在车上。不要起飞，等待回收。</translation>
    </message>
    <message>
      <source>{vehicle} is in the air, and lands on your vehicle at {time}.</source>
      <translation>{vehicle} 正在空中，将于 {time} 降落在您的车上。</translation>
    </message>
    <message>
      <source>You have no more flights. Stay on board {carrier}, which is back at the base at {time}.</source>
      <translation>您没有后续飞行。请留在 {carrier} 上，该车于 {time} 返回基地。</translation>
    </message>
    <message>
      <source>Trip {trip} now starts from base {base}, and not from a carrier.</source>
      <translation>第 {trip} 趟改从基地 {base} 出发，不再从载车起飞。</translation>
    </message>
    <message>
      <source>Trip {trip} starts from {carrier}, at its launch site {site}.</source>
      <translation>第 {trip} 趟在起降点 {site} 从 {carrier} 起飞。</translation>
    </message>
    <message>
      <source>The launch site of trip {trip} has moved by {metres:.0f} m: use the new sheet and mission.</source>
      <translation>第 {trip} 趟的起降点移动了 {metres:.0f} m：请使用新的任务单和任务文件。</translation>
    </message>
    <message>
      <source>Be on board {carrier} by {time}.</source>
      <translation>请在 {time} 前登上 {carrier}。</translation>
    </message>
    <message>
      <source>Trip {trip}: have {drones} on board.</source>
      <translation>第 {trip} 趟：搭载 {drones}。</translation>
    </message>
    <message>
      <source>Trip {trip}: carry no drones.</source>
      <translation>第 {trip} 趟：不搭载无人机。</translation>
    </message>
    <message>
      <source>Trip {trip}: stay parked at launch site {site} until {time}, for {drones}.</source>
      <translation>第 {trip} 趟：在起降点 {site} 停驻至 {time}，等候 {drones}。</translation>
    </message>
    <message>
      <source>Trip {trip}: launch site {site} is new, see the sheet. Park there until {time}, for {drones}.</source>
      <translation>第 {trip} 趟：起降点 {site} 是新的，见任务单。在该处停驻至 {time}，等候 {drones}。</translation>
    </message>
    <message>
      <source>Your old route meets {hazard}.</source>
      <translation>您的原路线会遇到 {hazard}。</translation>
    </message>
    <message>
      <source>Your old route uses a road that is now closed.</source>
      <translation>您的原路线经过一条现已封闭的道路。</translation>
    </message>
    <message>
      <source>Your old height is no longer safe.</source>
      <translation>您原来的高度已不安全。</translation>
    </message>
    <message>
      <source>Your old route leaves the area.</source>
      <translation>您的原路线超出作业区域。</translation>
    </message>
    <message>
      <source>Your old route is beyond your range.</source>
      <translation>您的原路线超出续航。</translation>
    </message>
    <message>
      <source>Your battery would not last for your old route.</source>
      <translation>您的电量不足以飞完原路线。</translation>
    </message>
    <message>
      <source>Your old load is too heavy.</source>
      <translation>您原来的载荷过重。</translation>
    </message>
    <message>
      <source>The wind is too strong.</source>
      <translation>风力过大。</translation>
    </message>
    <message>
      <source>Your old times bring you to a stop too soon.</source>
      <translation>按原来的时间您会过早到达某个停靠点。</translation>
    </message>
    <message>
      <source>Your old route does not fit the hours of duty.</source>
      <translation>您的原路线超出值勤时段。</translation>
    </message>
    <message>
      <source>Your old route would be flown in the dark.</source>
      <translation>您的原路线会在天黑时飞行。</translation>
    </message>
    <message>
      <source>Your old times leave you without a pilot.</source>
      <translation>按您原来的时间将没有飞手。</translation>
    </message>
    <message>
      <source>The old walk to {incident} now crosses {hazard}.</source>
      <translation>原来前往 {incident} 的步行路段现在穿过 {hazard}。</translation>
    </message>
    <message>
      <source>Your old times bring you too near {vehicle}.</source>
      <translation>按原来的时间您会离 {vehicle} 太近。</translation>
    </message>
    <message>
      <source>{incident} (part {part} of {parts})</source>
      <translation>{incident}（第 {part} 份，共 {parts} 份）</translation>
    </message>
    <message>
      <source>{zone} (in force {times})</source>
      <translation>{zone}（生效时段：{times}）</translation>
    </message>
    <message>
      <source>{zone} was in force {times}.</source>
      <translation>{zone} 曾生效，时段为{times}。</translation>
    </message>
    <message>
      <source>{zone} is in force {times}.</source>
      <translation>{zone} 的生效时段为{times}。</translation>
    </message>
    <message>
      <source>Keep out of it {times}.</source>
      <translation>以下时段不得进入：{times}。</translation>
    </message>
    <message>
      <source>This trip is in it between {start} and {end}.</source>
      <translation>本行程在 {start} 至 {end} 之间位于该区域内。</translation>
    </message>
    <message>
      <source>This trip stays clear of it.</source>
      <translation>本行程不进入该区域。</translation>
    </message>
    <message>
      <source>until {end}</source>
      <translation>{end} 之前</translation>
    </message>
    <message>
      <source>from {start} on</source>
      <translation>从 {start} 起</translation>
    </message>
    <message>
      <source>from {start} to {end}</source>
      <translation>从 {start} 到 {end}</translation>
    </message>
    <message>
      <source>No plan for these incidents can have its last vehicle back before minute {bound:.1f}.</source>
      <translation>针对这些事件的任何方案，最后一辆车都不可能在第 {bound:.1f} 分钟之前返回。</translation>
    </message>
    <message>
      <source>No plan for these incidents can cover less than {bound:.1f} km.</source>
      <translation>针对这些事件的任何方案，总里程都不可能少于 {bound:.1f} km。</translation>
    </message>
    <message>
      <source>No plan for these incidents can have a mean arrival, weighted by priority, before minute {bound:.1f}.</source>
      <translation>针对这些事件的任何方案，按优先级加权的平均到达时间都不可能早于第 {bound:.1f} 分钟。</translation>
    </message>
    <message>
      <source>No plan for these incidents can use less than {bound:.1f} Wh.</source>
      <translation>针对这些事件的任何方案，能耗都不可能少于 {bound:.1f} Wh。</translation>
    </message>
    <message>
      <source>So this plan is at most {gap:.1%} from optimal.</source>
      <translation>因此，此方案与最优解的差距至多为 {gap:.1%}。</translation>
    </message>
    <message>
      <source>No close proof was found of how good this plan is. That does not mean that the plan is poor.</source>
      <translation>未能证明此方案接近最优，但这并不表示方案不好。</translation>
    </message>
    <message>
      <source>{vehicle} is lost. Its last position was latitude {lat:.6f}, longitude {lon:.6f}.</source>
      <translation>{vehicle} 已损失。其最后位置为纬度 {lat:.6f}，经度 {lon:.6f}。</translation>
    </message>
    <message>
      <source>{vehicle} is stranded at latitude {lat:.6f}, longitude {lon:.6f}. Recover it there.</source>
      <translation>{vehicle} 受困于纬度 {lat:.6f}、经度 {lon:.6f}。请在该处回收。</translation>
    </message>
    <message>
      <source>{vehicle} is stranded at latitude {lat:.6f}, longitude {lon:.6f}. Land and recover it there.</source>
      <translation>{vehicle} 受困于纬度 {lat:.6f}、经度 {lon:.6f}。请在该处降落并回收。</translation>
    </message>
    <message>
      <source>{vehicle} is lost. It was at its base.</source>
      <translation>{vehicle} 已损失。当时位于其基地。</translation>
    </message>
    <message>
      <source>{vehicle} is lost. It was on board {carrier}.</source>
      <translation>{vehicle} 已损失。当时位于 {carrier} 上。</translation>
    </message>
    <message>
      <source>Priority {priority}: served {served} of {total}.</source>
      <translation>优先级 {priority}：已服务 {served}，共 {total}。</translation>
    </message>
    <message>
      <source>The first is reached at minute {first:.1f}, half by {half:.1f} and the last at {last:.1f}.</source>
      <translation>第 {first:.1f} 分钟到达第一个，第 {half:.1f} 分钟到达一半，第 {last:.1f} 分钟到达最后一个。</translation>
    </message>
    <message>
      <source>Priority 1 and not served, {count} in all: {incidents}.</source>
      <translation>优先级 1 且未服务，共 {count} 个：{incidents}。</translation>
    </message>
    <message>
      <source>Stops that leave a walk of over {limit:g} m through damage, {count} in all: {incidents}. To forbid that, set {MAX_DAMAGE_WALK}.</source>
      <translation>需步行穿越灾损区超过 {limit:g} m 的停靠点，共 {count} 个：{incidents}。如需禁止，请设置{MAX_DAMAGE_WALK}。</translation>
    </message>
    <message>
      <source>There is no road layer, so ground vehicles cross {distance:.1f} km of open country, through any river, cliff or building that is not given as an obstacle. Give {ROADS} to keep them on roads.</source>
      <translation>没有道路图层，因此地面车辆将越野行驶 {distance:.1f} km，穿过任何未作为障碍提供的河流、悬崖或建筑。请提供{ROADS}使其沿路行驶。</translation>
    </message>
    <message>
      <source>The drones have no endurance, so hovering, climbing, load and wind are not counted. The longest time aloft is {minutes:.1f} min ({vehicle}, trip {trip}). To plan by battery, give endurance_min or {UAV_ENDURANCE}.</source>
      <translation>无人机未设续航时间，因此未计入悬停、爬升、载荷和风。最长滞空时间为 {minutes:.1f} 分钟（{vehicle}，行程 {trip}）。如需按电量规划，请提供 endurance_min 或{UAV_ENDURANCE}。</translation>
    </message>
    <message>
      <source>Served {served} of {total} incidents. Last vehicle back after {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh.</source>
      <translation>已服务 {total} 个事件中的 {served} 个。最后一台载具在 {makespan:.1f} 分钟后返回，{distance:.1f} km，{energy:.0f} Wh。</translation>
    </message>
    <message>
      <source>The least battery on landing is {left:.0f} % ({vehicle}, trip {trip}).</source>
      <translation>降落时的最低电量为 {left:.0f} %（{vehicle}，行程 {trip}）。</translation>
    </message>
    <message>
      <source>{vehicle} (base {base}): trips {trips}, stops {stops}, {load:g} kg, {distance:.1f} km, ends at minute {end:.1f}</source>
      <translation>{vehicle}（基地 {base}）：行程 {trips}，停靠 {stops}，{load:g} kg，{distance:.1f} km，第 {end:.1f} 分钟结束</translation>
    </message>
    <message>
      <source>Reached after their deadline: {incidents}.</source>
      <translation>超过时限才到达：{incidents}。</translation>
    </message>
    <message>
      <source>Unserved, {reason} ({code}), {count} in all: {incidents}.</source>
      <translation>未服务，{reason}（{code}），共 {count} 个：{incidents}。</translation>
    </message>
    <message>
      <source>The plan cannot be drawn in {TARGET_CRS}. Choose a CRS that covers the operation.</source>
      <translation>方案无法在{TARGET_CRS}中绘制。请选择覆盖作业范围的坐标系。</translation>
    </message>
    <message>
      <source>These incidents get their load in parts, with the number of parts: {incidents}.</source>
      <translation>这些事件的物资分批运送（附份数）：{incidents}。</translation>
    </message>
    <message>
      <source>These incidents have had only a part of their load, and count as unserved: {incidents}.</source>
      <translation>这些事件只收到部分物资，计为未服务：{incidents}。</translation>
    </message>
    <message>
      <source>{carrier} carries {riders}. Launch sites: {sites}. Sorties: {sorties}.</source>
      <translation>{carrier} 搭载 {riders}。起飞点：{sites}。架次：{sorties}。</translation>
    </message>
    <message>
      <source>Launch sites are chosen from the map alone: the crew must check for slopes, wires and trees. The weight of the drones is not counted in a carrier's payload.</source>
      <translation>起飞点仅依据地图选择：机组须检查坡度、电线和树木。无人机自身的重量未计入运载车的载重。</translation>
    </message>
    <message>
      <source>Carrying drones was allowed, but the search found no gain in it. Every drone starts from its base.</source>
      <translation>允许搭载无人机，但搜索未发现这样做有好处。每架无人机都从其基地出发。</translation>
    </message>
    <message>
      <source>These drones are on board, and out of service with it: {drones}.</source>
      <translation>这些无人机在车上，随之停用：{drones}。</translation>
    </message>
    <message>
      <source>Drones queue at base {base}: {count} take-offs and landings, {gap:g} s apart, fill {share:.0%} of the time. The plan may be much longer for it. Spread the drones over more bases, or lower {LAUNCH_GAP}.</source>
      <translation>无人机在基地 {base} 排队：{count} 次起降，每次间隔 {gap:g} s，占用了 {share:.0%} 的时间。方案可能因此大大延长。请将无人机分散到更多基地，或减小{LAUNCH_GAP}。</translation>
    </message>
    <message>
      <source>These vehicles stay idle: {vehicles}. Run "What would help most" (rescueplanner:advise) to see whether they would do more elsewhere.</source>
      <translation>这些载具处于闲置：{vehicles}。运行“什么最有帮助”（rescueplanner:advise），查看它们在别处是否更有用。</translation>
    </message>
    <message>
      <source>{vehicles} at base {base}</source>
      <translation>基地 {base} 的 {vehicles}</translation>
    </message>
    <message>
      <source>Some incidents are too heavy or out of range, and this plan does not use: {options}. "What would help most" (rescueplanner:advise) tries that, and forward bases too.</source>
      <translation>部分事件物资过重或超出航程，而本方案未使用：{options}。“什么最有帮助”（rescueplanner:advise）会尝试这些做法以及前进基地。</translation>
    </message>
    <message>
      <source>Be back by {time}, when your hours end.</source>
      <translation>请在 {time} 之前返回，届时您的值勤时段结束。</translation>
    </message>
    <message>
      <source>Land by sunset, at {time}.</source>
      <translation>请在日落（{time}）之前降落。</translation>
    </message>
    <message>
      <source>Do not arrive at {incident} before {time}.</source>
      <translation>不得早于 {time} 到达 {incident}。</translation>
    </message>
    <message>
      <source>Keep out of {zone} until {time}.</source>
      <translation>{time} 之前不得进入 {zone}。</translation>
    </message>
    <message>
      <source>Your hours begin at {time}.</source>
      <translation>您的值勤时段从 {time} 开始。</translation>
    </message>
    <message>
      <source>Sunrise is at {time}.</source>
      <translation>日出时间为 {time}。</translation>
    </message>
    <message>
      <source>No pilot is free until {vehicle} has landed.</source>
      <translation>{vehicle} 降落之前没有空闲的飞手。</translation>
    </message>
    <message>
      <source>The times leave out the walks from the stops to the incidents and back. At {speed:g} km/h, those add up to {minutes:.1f} min to a trip ({vehicle}, trip {trip}). To count them, set {WALK_SPEED}.</source>
      <translation>时间中未计入停靠点与事件之间的往返步行。按 {speed:g} km/h 计，一次行程最多增加 {minutes:.1f} min（{vehicle}，行程 {trip}）。如需计入，请设置{WALK_SPEED}。</translation>
    </message>
    <message>
      <source>Daylight at base {base} ({zone}): {times}</source>
      <translation>基地 {base} 的白昼（{zone}）：{times}</translation>
    </message>
    <message>
      <source>it is polar night, so no drone flies unless you turn off {DAYLIGHT_ONLY}.</source>
      <translation>现在是极夜，除非关闭{DAYLIGHT_ONLY}，否则无人机不会飞行。</translation>
    </message>
    <message>
      <source>it is dark, so drones wait for sunrise at {sunrise}. Sunset is at {sunset}.</source>
      <translation>现在天黑，无人机须等到 {sunrise} 日出。日落时间为 {sunset}。</translation>
    </message>
    <message>
      <source>the sun does not set within a day.</source>
      <translation>太阳在一天之内不会落下。</translation>
    </message>
    <message>
      <source>drones may fly from {now} until sunset at {sunset}.</source>
      <translation>无人机可从 {now} 飞行至 {sunset} 日落。</translation>
    </message>
    <message>
      <source>These vehicles are outside their hours all through the plan: {vehicles}.</source>
      <translation>这些载具在整个方案期间都不在值勤时段内：{vehicles}。</translation>
    </message>
    <message>
      <source>These drones have no daylight within their hours and the time of the plan: {vehicles}.</source>
      <translation>这些无人机在其值勤时段和方案期间内没有白昼：{vehicles}。</translation>
    </message>
    <message>
      <source>These drones stay idle, and other drones take up all the pilots of their base: {vehicles}.</source>
      <translation>这些无人机处于闲置，其基地的飞手已全部被其他无人机占用：{vehicles}。</translation>
    </message>
    <message>
      <source>Back away from {hazard} now: {metres} m, the way you came.</source>
      <translation>立即远离 {hazard}：沿来路后退 {metres} m。</translation>
    </message>
    <message>
      <source>Drive on now, {metres} m away from {hazard}.</source>
      <translation>立即前行 {metres} m，远离 {hazard}。</translation>
    </message>
    <message>
      <source>Fly away from {hazard} now: climb {climb:.0f} m, then {metres} m on track {track:03.0f}° true.</source>
      <translation>立即飞离 {hazard}：爬升 {climb:.0f} m，然后沿真航迹 {track:03.0f}° 飞行 {metres} m。</translation>
    </message>
    <message>
      <source>Fly away from {hazard} now: {metres} m on track {track:03.0f}° true.</source>
      <translation>立即飞离 {hazard}：沿真航迹 {track:03.0f}° 飞行 {metres} m。</translation>
    </message>
    <message>
      <source>Do not drive any further. Keep yourself safe, and wait to be recovered.</source>
      <translation>不要继续行驶。确保自身安全，等待回收。</translation>
    </message>
    <message>
      <source>Then land on the nearest safe ground, and wait to be recovered.</source>
      <translation>然后降落在最近的安全地面，等待回收。</translation>
    </message>
    <message>
      <source>Land now on the nearest safe ground, and wait to be recovered.</source>
      <translation>立即降落在最近的安全地面，等待回收。</translation>
    </message>
    <message>
      <source>Read the new sheet before you walk.</source>
      <translation>步行前请先阅读新的任务单。</translation>
    </message>
    <message>
      <source>Do not start trip {trip} by the old sheet or mission.</source>
      <translation>不要按旧的任务单或航线任务开始第 {trip} 趟。</translation>
    </message>
    <message>
      <source>Turn now to track {track:03.0f}° true, and follow the new mission.</source>
      <translation>立即转向真航迹 {track:03.0f}°，并执行新的航线任务。</translation>
    </message>
    <message>
      <source>Turn round now, and follow the new sheet.</source>
      <translation>立即掉头，并按新的任务单执行。</translation>
    </message>
    <message>
      <source>Change to the new sheet or mission now.</source>
      <translation>立即改用新的任务单或航线任务。</translation>
    </message>
    <message>
      <source>Hold where you are until {time}.</source>
      <translation>保持当前位置，直到 {time}。</translation>
    </message>
    <message>
      <source>Wait where you are until {time}.</source>
      <translation>原地等待，直到 {time}。</translation>
    </message>
    <message>
      <source>Your wait is over.</source>
      <translation>您的等待已结束。</translation>
    </message>
    <message>
      <source>More times to keep are on the new sheet.</source>
      <translation>其他须遵守的时间见新的任务单。</translation>
    </message>
    <message>
      <source>Wait at {incident} until {time}.</source>
      <translation>在 {incident} 等待，直到 {time}。</translation>
    </message>
    <message>
      <source>Wait on the way from {start} to {end}.</source>
      <translation>途中从 {start} 等待到 {end}。</translation>
    </message>
    <message>
      <source>You no longer wait at {incident}: leave it at {time}.</source>
      <translation>您不再需要在 {incident} 等待：请于 {time} 离开。</translation>
    </message>
    <message>
      <source>No access</source>
      <translation>无法接近</translation>
    </message>
    <message>
      <source>Out of range</source>
      <translation>超出续航</translation>
    </message>
    <message>
      <source>Too heavy</source>
      <translation>超重</translation>
    </message>
    <message>
      <source>No vehicle of its kind</source>
      <translation>无所需类别的载具</translation>
    </message>
    <message>
      <source>Fleet full</source>
      <translation>机队已满</translation>
    </message>
    <message>
      <source>Bad input</source>
      <translation>输入有误</translation>
    </message>
    <message>
      <source>Out of time</source>
      <translation>时间不足</translation>
    </message>
    <message>
      <source>{OBSTACLES} is {count}, and so many do not fit the square. Lower it.</source>
      <translation>{OBSTACLES}为 {count}，正方形内放不下这么多。请调低。</translation>
    </message>
    <message>
      <source>Separation: {count} conflicts resolved by levels and waiting. Vehicles end their days {wait:.1f} min later in all, and the last vehicle is back {added:.1f} min later.</source>
      <translation>间隔：通过高度层和等待化解了 {count} 处冲突。各载具合计晚结束 {wait:.1f} 分钟，最后一台载具晚返回 {added:.1f} 分钟。</translation>
    </message>
    <message>
      <source>{vehicle} is under way and cannot be kept apart from the others.</source>
      <translation>{vehicle} 正在途中，无法与其他车辆保持间隔。</translation>
    </message>
    <message>
      <source>the Python console of QGIS</source>
      <translation>QGIS 的 Python 控制台</translation>
    </message>
    <message>
      <source>a terminal</source>
      <translation>终端</translation>
    </message>
    <message>
      <source>Rescue Planner needs {names}. Run this in {where}, then restart QGIS: {command}</source>
      <translation>Rescue Planner 需要 {names}。请在{where}中运行以下命令，然后重启 QGIS：{command}</translation>
    </message>
    <message>
      <source>Rescue Planner needs {name} {oldest} or later, and this QGIS has {version}.</source>
      <translation>Rescue Planner 需要 {name} {oldest} 或更高版本，而此 QGIS 中为 {version}。</translation>
    </message>
    <message>
      <source>The older QGIS installers for macOS bring these old libraries. Install QGIS 4, or a QGIS from MacPorts or conda-forge with numpy, scipy and shapely.</source>
      <translation>较旧的 macOS 版 QGIS 安装包自带这些旧版库。请安装 QGIS 4，或通过 MacPorts 或 conda-forge 安装带有 numpy、scipy 和 shapely 的 QGIS。</translation>
    </message>
    <message>
      <source>Install a newer QGIS, or upgrade these libraries in its Python.</source>
      <translation>请安装较新的 QGIS，或在其 Python 中升级这些库。</translation>
    </message>
    <message>
      <source>Only the published method needs it.</source>
      <translation>只有已发表方法需要它。</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>已取消。</translation>
    </message>
    <message>
      <source>Base {base} sends out no aircraft: there is no open air within {approach:g} m of it. Move the base or raise {APPROACH}.</source>
      <translation>基地 {base} 无法派出飞行器：其 {approach:g} m 内没有可用空域。请移动基地或加大{APPROACH}。</translation>
    </message>
    <message>
      <source>Base {base} is cut off and sends out no ground vehicle: no undamaged road comes within {approach:g} m of it. Check the road layer, move the base or raise {APPROACH}.</source>
      <translation>基地 {base} 已被隔断，无法派出地面车辆：其 {approach:g} m 内没有完好的道路。请检查道路图层、移动基地或加大{APPROACH}。</translation>
    </message>
    <message>
      <source>Base {base} is cut off and sends out no ground vehicle: there is no open ground within {approach:g} m of it. Move the base or raise {APPROACH}.</source>
      <translation>基地 {base} 已被隔断，无法派出地面车辆：其 {approach:g} m 内没有可通行地面。请移动基地或加大{APPROACH}。</translation>
    </message>
    <message>
      <source>Base {base} sends out no aircraft.</source>
      <translation>基地 {base} 无法派出飞行器。</translation>
    </message>
    <message>
      <source>Open air is at least {distance:.1f} km from the base.</source>
      <translation>可用空域距基地至少 {distance:.1f} km。</translation>
    </message>
    <message>
      <source>There is no open air within {approach:g} m: move the base, or raise {APPROACH}.</source>
      <translation>{approach:g} m 内没有可用空域：请移动基地或加大{APPROACH}。</translation>
    </message>
    <message>
      <source>Base {base} sends out no ground vehicle: the roads within {approach:g} m of it are tunnels, or one-way roads with no way back. Check their direction, raise {APPROACH} or switch off {ROAD_RULES}.</source>
      <translation>基地 {base} 无法派出地面车辆：其 {approach:g} m 内的道路是隧道，或是无法返回的单行道。请检查道路方向、加大{APPROACH}或关闭{ROAD_RULES}。</translation>
    </message>
    <message>
      <source>At base {base}, {vehicle} starts {gap:.0f} m away, beyond feature {feature} of "{layer}", because it reaches more incidents from there. If it cannot get across, lower {APPROACH} or move the base.</source>
      <translation>在基地 {base}，{vehicle} 从 {gap:.0f} m 外、“{layer}”的要素 {feature} 另一侧出发，因为从那里可到达更多事件。如无法通过，请减小{APPROACH}或移动基地。</translation>
    </message>
    <message>
      <source>{vehicle} stays down: the wind is {wind:g} m/s, and it flies in at most {limit:g} m/s. Wait for less wind, or correct its max_wind_ms.</source>
      <translation>{vehicle} 停飞：风速为 {wind:g} m/s，其上限为 {limit:g} m/s。请等风减弱，或更正其 max_wind_ms。</translation>
    </message>
    <message>
      <source>Base {base} is cut off in the air: its aircraft can get to {reached} of the {around} incidents in open air around it.</source>
      <translation>基地 {base} 的空域被隔断：周边位于可用空域的 {around} 个事件中，其飞行器只能到达 {reached} 个。</translation>
    </message>
    <message>
      <source>Base {base} is cut off by damage or by gaps in the roads: its ground vehicles can get to {reached} of the {around} incidents around it that have a place to stop.</source>
      <translation>基地 {base} 因灾损或道路缺口被隔断：周边有停靠位置的 {around} 个事件中，其地面车辆只能到达 {reached} 个。</translation>
    </message>
    <message>
      <source>"{name}", feature {feature} of "{layer}", is in its way.</source>
      <translation>“{name}”（“{layer}”的要素 {feature}）挡住了去路。</translation>
    </message>
    <message>
      <source>Feature {feature} of "{layer}" is in its way.</source>
      <translation>“{layer}”的要素 {feature} 挡住了去路。</translation>
    </message>
    <message>
      <source>Its heights ({heights}) are not used. If the flights stay clear of it, filter it out.</source>
      <translation>其高度（{heights}）未被采用。如果飞行不会进入该区域，请用过滤器将其排除。</translation>
    </message>
    <message>
      <source>Its lower limit is {floor:.0f} m above the ground, too low for {AIR_CLEARANCE}.</source>
      <translation>其下限为离地 {floor:.0f} m，对于{AIR_CLEARANCE}而言过低。</translation>
    </message>
    <message>
      <source>Its lower limit is {floor:.0f} m above the ground, so flights pass beneath it with {parameters} at {highest} m or less.</source>
      <translation>其下限为离地 {floor:.0f} m，将{parameters}设为 {highest} m 或更低即可从其下方飞过。</translation>
    </message>
    <message>
      <source> and </source>
      <translation>、</translation>
    </message>
    <message>
      <source>A carried drone could serve it, but there is no time for that.</source>
      <translation>车载无人机可以服务该事件，但时间不够。</translation>
    </message>
    <message>
      <source>After its other work, and in a straight line, the carrier would be back at {time}.</source>
      <translation>完成其他任务后，即使按直线行驶，运载车也要到{time}才能返回。</translation>
    </message>
    <message>
      <source>Give them a later until_min, or add a nearer base.</source>
      <translation>请推迟它们的 until_min，或增加更近的基地。</translation>
    </message>
    <message>
      <source>If the drones may fly in the dark, switch off {DAYLIGHT_ONLY}.</source>
      <translation>如果允许无人机夜间飞行，请关闭 {DAYLIGHT_ONLY}。</translation>
    </message>
    <message>
      <source>Ask for leave to fly in the zone, and then shorten its times.</source>
      <translation>请申请在该区域飞行的许可，然后缩短其生效时间。</translation>
    </message>
    <message>
      <source>It is polar night at base {base}, so {vehicle} stays down.</source>
      <translation>基地 {base} 正值极夜，因此 {vehicle} 不起飞。</translation>
    </message>
    <message>
      <source>{vehicle} must be back at base {base} by sunset, at {time}.</source>
      <translation>{vehicle} 必须在日落前，即{time}前返回基地 {base}。</translation>
    </message>
    <message>
      <source>The hours of {vehicle} at base {base} end at {time}.</source>
      <translation>基地 {base} 的 {vehicle} 的工作时段于{time}结束。</translation>
    </message>
    <message>
      <source>The trip of {minutes} min would fit alone, but the pilots have other work until {time}.</source>
      <translation>这趟 {minutes} 分钟的行程单独可行，但飞手在{time}前另有任务。</translation>
    </message>
    <message>
      <source>The trip of {minutes} min would fit alone, but the vehicle has other work until {time}.</source>
      <translation>这趟 {minutes} 分钟的行程单独可行，但载具在{time}前另有任务。</translation>
    </message>
    <message>
      <source>Its load takes {count} trips of {minutes} min.</source>
      <translation>其货物需要 {count} 趟，每趟 {minutes} 分钟。</translation>
    </message>
    <message>
      <source>The trip takes {minutes} min without any wait or detour, and no time was found for it.</source>
      <translation>不计等待和绕行，该趟行程需要 {minutes} 分钟，但未找到可用的时间。</translation>
    </message>
    <message>
      <source>The trip takes {minutes} min, and cannot begin before {time}.</source>
      <translation>该趟行程需要 {minutes} 分钟，且不能早于{time}开始。</translation>
    </message>
    <message>
      <source>leave to fly in the zone</source>
      <translation>获准在该区域飞行</translation>
    </message>
    <message>
      <source>until_min at {time} or later</source>
      <translation>until_min 设为{time}或更晚</translation>
    </message>
    <message>
      <source>{DAYLIGHT_ONLY} switched off</source>
      <translation>关闭 {DAYLIGHT_ONLY}</translation>
    </message>
    <message>
      <source>a higher {MAX_TRIPS}</source>
      <translation>提高 {MAX_TRIPS}</translation>
    </message>
    <message>
      <source>Give it more time, or add vehicles.</source>
      <translation>请给它更多时间，或增加载具。</translation>
    </message>
    <message>
      <source>{vehicle} from base {base} could serve it with {wants}.</source>
      <translation>基地 {base} 的 {vehicle} 在满足以下条件时可服务：{wants}。</translation>
    </message>
    <message>
      <source>Or add pilots.</source>
      <translation>或增加飞手。</translation>
    </message>
    <message>
      <source>Or add drones, with pilots for them.</source>
      <translation>或增加无人机及其飞手。</translation>
    </message>
    <message>
      <source>Or add vehicles.</source>
      <translation>或增加载具。</translation>
    </message>
    <message>
      <source>until {time}</source>
      <translation>在{time}前</translation>
    </message>
    <message>
      <source>A no-fly zone ({zone}) keeps drones from the incident {when}.</source>
      <translation>禁飞区（{zone}）使无人机{when}无法到达该事件。</translation>
    </message>
    <message>
      <source>A no-fly zone ({zone}) keeps drones from the base {when}.</source>
      <translation>禁飞区（{zone}）使无人机{when}无法在基地起降。</translation>
    </message>
    <message>
      <source>A no-fly zone ({zone}) bars the way {when}.</source>
      <translation>禁飞区（{zone}）{when}阻断航路。</translation>
    </message>
    <message>
      <source>minute {minute} ({clock})</source>
      <translation>第 {minute} 分钟（{clock}）</translation>
    </message>
    <message>
      <source>A carried drone could serve it, but the trips that the fleet may make are used up. Raise {MAX_TRIPS} or add vehicles.</source>
      <translation>车载无人机可以服务该事件，但车队允许的趟次已用完。请提高 {MAX_TRIPS} 或增加载具。</translation>
    </message>
    <message>
      <source>No carrier gets near enough for a drone to fly the rest.</source>
      <translation>没有运载车能靠得足够近，让无人机飞完剩余路程。</translation>
    </message>
    <message>
      <source>Its load of {load:g} kg would take more than {parts} parts. Check its demand.</source>
      <translation>其 {load:g} kg 的物资需要分成 {parts} 份以上。请检查其需求量。</translation>
    </message>
    <message>
      <source>A trip of {length:.1f} km could serve it, but the trips that the fleet may make are used up. Raise {MAX_TRIPS} or add vehicles.</source>
      <translation>一次 {length:.1f} km 的行程即可服务，但机队的行程次数已用完。请加大{MAX_TRIPS}或增加载具。</translation>
    </message>
    <message>
      <source>{vehicle} gets no nearer than {distance:.1f} km.</source>
      <translation>{vehicle} 最近只能到达 {distance:.1f} km 外。</translation>
    </message>
    <message>
      <source>a payload of {needed:g} kg (now {now:g} kg)</source>
      <translation>载重 {needed:g} kg（现为 {now:g} kg）</translation>
    </message>
    <message>
      <source>a range of {needed:.2f} km (now {now:g} km)</source>
      <translation>续航 {needed:.2f} km（现为 {now:g} km）</translation>
    </message>
    <message>
      <source>an endurance of {empty:g} min, {loaded:g} loaded (now {now_empty:g} and {now_loaded:g})</source>
      <translation>续航时间 {empty:g} 分钟、满载 {loaded:g} 分钟（现为 {now_empty:g} 和 {now_loaded:g}）</translation>
    </message>
    <message>
      <source>{parameter} at {needed} m (now {now:g} m)</source>
      <translation>{parameter} 为 {needed} m（现为 {now:g} m）</translation>
    </message>
    <message>
      <source>{vehicle} cannot leave base {base}.</source>
      <translation>{vehicle} 无法离开基地 {base}。</translation>
    </message>
    <message>
      <source>{vehicle} cannot leave base {base}: move the base, or raise {APPROACH}.</source>
      <translation>{vehicle} 无法离开基地 {base}：请移动基地或增大{APPROACH}。</translation>
    </message>
    <message>
      <source>{vehicle} from base {base} would need {wants} even in a straight line. Add a nearer base.</source>
      <translation>基地 {base} 的 {vehicle} 即使走直线也需要{wants}。请添加更近的基地。</translation>
    </message>
    <message>
      <source>{vehicle} cannot fly there, because {DEM} "{layer}" has no data there. Give one that covers it.</source>
      <translation>{vehicle} 无法飞到那里，因为{DEM}“{layer}”在该处没有数据。请提供覆盖该处的高程模型。</translation>
    </message>
    <message>
      <source>The flight takes {used:.0%} of its battery, and {usable:.0%} may be used.</source>
      <translation>该次飞行耗电 {used:.0%}，可用 {usable:.0%}。</translation>
    </message>
    <message>
      <source>Without the wind it would take {used:.0%}.</source>
      <translation>无风时耗电 {used:.0%}。</translation>
    </message>
    <message>
      <source>The incident lies outside the area of operation.</source>
      <translation>该事件位于作业区域之外。</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has a gap on the way there. Give one that covers it.</source>
      <translation>{DEM}“{layer}”在途中有空缺。请提供能覆盖该处的模型。</translation>
    </message>
    <message>
      <source>No vehicle is left in service. Add vehicles to the fleet.</source>
      <translation>已没有可用的载具。请向机队添加载具。</translation>
    </message>
    <message>
      <source>It is assigned to {vehicle}, which is not in service. Assign it to another, or to none.</source>
      <translation>已指派给 {vehicle}，但该载具不在服务中。请改派给其他载具，或取消指派。</translation>
    </message>
    <message>
      <source>It needs a {kind}, and the fleet has none in service. Add one, or empty its needs field.</source>
      <translation>需要 {kind}，但机队中没有可用的。请添加一台，或清空其 needs 字段。</translation>
    </message>
    <message>
      <source>The published method knows nothing of earliest times, hours, daylight, pilots or zones with times. Change {METHOD}, or leave those out.</source>
      <translation>已发表的方法不支持最早时间、工作时段、日照、飞手或有时间的禁飞区。请更改 {METHOD}，或去掉这些设置。</translation>
    </message>
    <message>
      <source>Finding ways through the air…</source>
      <translation>正在计算空中路径…</translation>
    </message>
    <message>
      <source>Finding ways on the ground…</source>
      <translation>正在计算地面路径…</translation>
    </message>
    <message>
      <source>{count} unserved incidents have no position, so unserved.gpx has no waypoint for them and lists them only in its description: {incidents}.</source>
      <translation>{count} 个未服务事件没有位置，因此 unserved.gpx 中没有它们的航点，仅在描述中列出：{incidents}。</translation>
    </message>
    <message>
      <source>The elevation model does not cover {count} flights. KML draws them above the viewer's own terrain.</source>
      <translation>高程模型未覆盖 {count} 条航线。KML 将按查看器自带的地形绘制它们。</translation>
    </message>
    <message>
      <source>A carrier's mission stops at each launch site and waits without a time limit (LOITER_UNLIM), so that it never drives off while a drone is away. When every drone is back on board, set the current item to the next one. missions/README.txt gives the item numbers and the planned times.</source>
      <translation>载车任务在每个起降点停下并无限期等待（LOITER_UNLIM），因此不会在无人机未归时驶离。所有无人机回到车上后，请将当前任务项设为下一项。任务项编号和计划时间见 missions/README.txt。</translation>
    </message>
    <message>
      <source>A sortie's home, take-off and landing are at its launch site, and its heights count from there. Arm the drone only when the carrier has parked there, since arming sets home. Nothing has checked that the site is flat with nothing overhead, and the mission lands by position alone.</source>
      <translation>架次的返航点、起飞和降落都在其起降点，高度也从该处起算。解锁时会设定返航点，因此请在载车停稳后再解锁无人机。该地点是否平整、上方是否净空均未经检查，任务仅按位置降落。</translation>
    </message>
    <message>
      <source>The vehicle that carried these drones is out of service, so they land at their base: {missions}. Do not use return-to-launch (RTL): it would still take them to the launch site.</source>
      <translation>搭载这些无人机的车辆已停用，因此它们将降落在基地：{missions}。请勿使用自动返航（RTL）：它仍会把无人机带回起降点。</translation>
    </message>
    <message>
      <source>It takes off from {carrier} at launch site {site} ({lat:.5f}, {lon:.5f}).</source>
      <translation>在起降点 {site}（{lat:.5f}, {lon:.5f}）从 {carrier} 起飞。</translation>
    </message>
    <message>
      <source>Item {item} waits at launch site {site} for {drones}: go on with item {next}, at about {time}.</source>
      <translation>第 {item} 项在起降点 {site} 等候 {drones}：约 {time} 从第 {next} 项继续。</translation>
    </message>
    <message>
      <source>An autopilot knows no clock, and these missions keep the rules only at their planned times: {missions}. Start each at the time that missions/README.txt gives. If that time is missed, re-plan.</source>
      <translation>自动驾驶仪不看时钟，以下任务只有按计划时间执行才符合规则：{missions}。请按 missions/README.txt 给出的时间启动每个任务。若错过该时间，请重新规划。</translation>
    </message>
    <message>
      <source>Its waits count from the re-plan, at {time}.</source>
      <translation>其等待时间从重新规划的时刻（{time}）起算。</translation>
    </message>
    <message>
      <source>Do not start it before {time}.</source>
      <translation>不得早于 {time} 启动。</translation>
    </message>
    <message>
      <source>The gripper opens at the end of each stop, after any wait there.</source>
      <translation>夹爪在每次停靠结束时打开；如在该处等待，则在等待之后打开。</translation>
    </message>
    <message>
      <source>The mission has no fence round it.</source>
      <translation>任务没有为该区域设置围栏。</translation>
    </message>
    <message>
      <source>The plan was made over flat ground. The missions follow this elevation model, but the plan's times, batteries and separation leave out its hills, so a battery may run out. Plan again with the elevation model before flying.</source>
      <translation>该方案按平坦地面规划。任务会跟随此高程模型，但方案的时间、电量和间隔均未计入地形起伏，无人机可能耗尽电量。飞行前请使用该高程模型重新规划。</translation>
    </message>
    <message>
      <source>There is no {DEM}, so the ground is taken as flat: mission heights are above the take-off point. Where the ground rises, a flight may hit it.</source>
      <translation>没有{DEM}，因此假定地面平坦：任务高度以起飞点为基准。地势升高处可能撞地。</translation>
    </message>
    <message>
      <source>{count} trips were over, lost or stranded by minute {minute:g}, and get no mission.</source>
      <translation>到第 {minute:g} 分钟已有 {count} 次行程结束、损失或受困，不生成任务。</translation>
    </message>
    <message>
      <source>No mission is written for {vehicle}, trip {trip}: the elevation model has no data at latitude {lat:.5f}, longitude {lon:.5f}. Give an elevation model that covers the whole flight.</source>
      <translation>未为 {vehicle} 的行程 {trip} 生成任务：高程模型在纬度 {lat:.5f}，经度 {lon:.5f} 处没有数据。请提供覆盖整条航线的高程模型。</translation>
    </message>
    <message>
      <source>No mission is written for {vehicle}, trip {trip}: it enters {hazard}. Re-plan first.</source>
      <translation>未为 {vehicle} 的行程 {trip} 生成任务：它进入了 {hazard}。请先重新规划。</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip} is inside {hazard}, and its mission leads out. The mission has no fence there, since that would stop the drone inside. Have the pilot watch that it stays out.</source>
      <translation>{vehicle} 行程 {trip} 正位于 {hazard} 内，其任务会带它飞出。任务在该处没有围栏，否则无人机会被拦停在里面。请让飞手监视，确保它不再进入。</translation>
    </message>
    <message>
      <source>The mission of {vehicle}, trip {trip} has {count} items, and many autopilots store only {most}.</source>
      <translation>{vehicle} 行程 {trip} 的任务有 {count} 项，而许多自动驾驶仪只能容纳 {most} 项。</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip} keeps the heights that were planned over another elevation model. Over this one, it flies as low as {height:.0f} m above ground. Plan again with this elevation model before flying.</source>
      <translation>{vehicle} 行程 {trip} 沿用按另一高程模型规划的高度。按此高程模型，其离地高度会降至 {height:.0f} m。飞行前请使用此高程模型重新规划。</translation>
    </message>
    <message>
      <source>The fences of {vehicle}, trip {trip} leave out all or part of {count} features of "{layer}", because an autopilot stores only about {most} vertices. The route avoids them, but nothing stops a drone that strays. Have the pilot watch that flight. The nearest first: {features}.</source>
      <translation>{vehicle} 行程 {trip} 的围栏未覆盖或未完全覆盖“{layer}”的 {count} 个要素，因为自动驾驶仪只能存储约 {most} 个顶点。航线避开了它们，但无人机偏航时不会被拦住。请让飞手监视该次飞行。由近及远：{features}。</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip} passes {gap:.1f} m from a fence, and an autopilot may cut a corner by {cut:g} m or more. Re-plan with these {NO_FLY} and {AIR_CLEARANCE} of 30 m or more.</source>
      <translation>{vehicle} 行程 {trip} 距围栏仅 {gap:.1f} m，而自动驾驶仪转弯时可能内切 {cut:g} m 或更多。请使用这些{NO_FLY}并将{AIR_CLEARANCE}设为 30 m 或以上重新规划。</translation>
    </message>
    <message>
      <source>The plan was made with the no-fly layer "{layer}", but the export has no zones, so the missions have no fences round them. Give that layer as {NO_FLY}.</source>
      <translation>方案使用了禁飞图层“{layer}”，但导出时没有禁飞区，因此任务没有相应的围栏。请将该图层作为{NO_FLY}提供。</translation>
    </message>
    <message>
      <source>In this plan aircraft avoid the damage in "{layer}", but the export has no damage, so the missions have no fences round it. Give that layer as {DAMAGE}.</source>
      <translation>本方案中飞行器避开“{layer}”中的灾损区，但导出时没有灾损区，因此任务没有相应的围栏。请将该图层作为{DAMAGE}提供。</translation>
    </message>
    <message>
      <source>These missions are for vehicles that are under way: {missions}. After an upload the autopilot resumes at its old item number, and would skip part of the new route. Pause the mission, upload, set the current item to 1, and then resume. Item 1 leads straight to where the plan put the vehicle at the re-plan: check that no hazard lies on the way there.</source>
      <translation>以下任务属于正在途中的载具：{missions}。上传后，自动驾驶仪会从原来的任务项编号继续，从而跳过部分新路线。请先暂停任务，上传新任务，将当前任务项设为 1，然后再继续。任务项 1 会直线前往重新规划时方案推算的载具位置：请确认沿途没有危险区域。</translation>
    </message>
    <message>
      <source>ArduPilot ignores fences until you set FENCE_ENABLE=1. Also set FENCE_TYPE=4, since the default adds a 300 m circle and a 100 m ceiling, and FENCE_ACTION=4 (brake or land), since the default flies straight home, through any zone on the way. On PX4, set GF_ACTION=2 (stop and hover).</source>
      <translation>未设置 FENCE_ENABLE=1 时，ArduPilot 会忽略围栏。还需设置 FENCE_TYPE=4，因为默认值会附加 300 m 的圆形围栏和 100 m 的限高；并设置 FENCE_ACTION=4（刹停或降落），因为默认动作是直线返航，会穿过沿途的禁飞区。在 PX4 上请设置 GF_ACTION=2（悬停）。</translation>
    </message>
    <message>
      <source>Some missions land at their stops and take off again. On ArduPilot, add 4 (continue after land) to MIS_OPTIONS and set DISARM_DELAY=0, or the mission ends at the first stop. The rotors keep turning on the ground. Nothing has checked that a stop is flat and free of obstacles, and Copter needs a rangefinder or terrain data to slow down for ground that is higher than its base.</source>
      <translation>部分任务会在停靠点降落并再次起飞。在 ArduPilot 上，请给 MIS_OPTIONS 加 4（降落后继续）并设置 DISARM_DELAY=0，否则任务会在第一个停靠点结束。旋翼在地面上仍会转动。停靠点是否平整、无障碍未经检查；地面高于基地时，Copter 需要测距仪或地形数据才能提前减速。</translation>
    </message>
    <message>
      <source>These missions open the gripper at more than one stop: {missions}. With a single hook, the whole load falls at the first. They need a device that lets go of one parcel at each command.</source>
      <translation>这些任务会在多个停靠点打开夹爪：{missions}。单个挂钩会在第一个停靠点投下全部货物。需要每条指令只释放一个包裹的装置。</translation>
    </message>
    <message>
      <source>The plan has no flight model, so drones do not descend at stops, and cargo falls from the gripper from up to {height:g} m. Plan with {UAV_ENDURANCE} to open the gripper lower down.</source>
      <translation>该方案未使用飞行模型，无人机在停靠点不会下降，夹爪将从最高 {height:g} m 处投下货物。请设置{UAV_ENDURANCE}后规划，以便在更低处投放。</translation>
    </message>
    <message>
      <source>An operator must review every mission before use. It does not wait for its time of departure: start it at the time that missions/README.txt gives, since separation depends on that.</source>
      <translation>每个任务使用前必须由操作员审核。任务不会自行等待出发时间：请按 missions/README.txt 给出的时间启动，安全间隔取决于此。</translation>
    </message>
    <message>
      <source>Return-to-launch, also as a failsafe, goes straight home and ignores the planned route. Check the failsafe actions for a lost link and a low battery.</source>
      <translation>自动返航（包括失效保护触发的返航）会直线返回，不走规划路线。请检查链路丢失和低电量时的失效保护动作。</translation>
    </message>
    <message>
      <source>A fence fits one trip only, and may lie across another. Before each flight, replace the fence on the drone, or delete it if the mission has none. A .plan file contains its fence. With a .waypoints file, upload the _fence.txt file of the same name as the fence.</source>
      <translation>围栏只适用于一个行程，可能挡住其他行程。每次飞行前请更换无人机上的围栏；若任务没有围栏则将其删除。.plan 文件自带围栏。使用 .waypoints 文件时，请将同名的 _fence.txt 文件作为围栏上传。</translation>
    </message>
    <message>
      <source>The export has no {NO_FLY}, so the missions have no fences. Delete any old fence on the drone.</source>
      <translation>导出时没有{NO_FLY}，因此任务没有围栏。请删除无人机上的旧围栏。</translation>
    </message>
    <message>
      <source>The missions never open the gripper. To open it at each stop, export with {GRIPPER}.</source>
      <translation>任务不会打开夹爪。如需在每个停靠点打开，请在导出时启用{GRIPPER}。</translation>
    </message>
    <message>
      <source>{type}: each leg has its own speed over the ground, for the wind of the plan. Plan again if the wind has changed.</source>
      <translation>{type}：每个航段都有按方案风况算出的地速。风况变化后请重新规划。</translation>
    </message>
    <message>
      <source>{type}: speeds are over the ground.</source>
      <translation>{type}：速度均为地速。</translation>
    </message>
    <message>
      <source>Copter forgets a mission's speeds each time it enters AUTO, so set them on the drone too. Copter 4.7 and later, in m/s: {new}. Copter 4.6 and earlier, in cm/s: {old}.</source>
      <translation>Copter 每次进入 AUTO 都会忘记任务速度，因此还需在无人机上设置。Copter 4.7 及更高版本，单位 m/s：{new}。Copter 4.6 及更早版本，单位 cm/s：{old}。</translation>
    </message>
    <message>
      <source>The plan's times and ranges leave out climbing and landing. With Copter's default rates, those add about {seconds:.0f} s to a flight at {height:g} m.</source>
      <translation>方案的时间和航程未计入爬升和降落。按 Copter 的默认速率，高度 {height:g} m 的飞行会因此增加约 {seconds:.0f} s。</translation>
    </message>
    <message>
      <source>{file}: leaves at {time}, {speed:g} km/h, {height:g} m above ground, {vertices} fence vertices.</source>
      <translation>{file}：{time} 出发，{speed:g} km/h，离地 {height:g} m，围栏顶点 {vertices} 个。</translation>
    </message>
    <message>
      <source>{file}: leaves at {time}, back at {back}.</source>
      <translation>{file}：{time} 出发，{back} 返回。</translation>
    </message>
    <message>
      <source>{file}: leaves at {time}, back at {back} with {battery:.0f} % battery, {vertices} fence vertices.</source>
      <translation>{file}：{time} 出发，{back} 返回，剩余电量 {battery:.0f} %，围栏顶点 {vertices} 个。</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>警告</translation>
    </message>
    <message>
      <source>Before you upload a mission</source>
      <translation>上传任务之前</translation>
    </message>
    <message>
      <source>Missions</source>
      <translation>任务</translation>
    </message>
    <message>
      <source>What helps, the best first</source>
      <translation>有帮助的改动（最佳在前）</translation>
    </message>
    <message>
      <source>None of the changes that were tried gains anything.</source>
      <translation>所尝试的改动均无收益。</translation>
    </message>
    <message>
      <source>The other changes</source>
      <translation>其他改动</translation>
    </message>
    <message>
      <source>The plans that were made</source>
      <translation>已制定的方案</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>改动</translation>
    </message>
    <message>
      <source>The best plan with the vehicles that there are</source>
      <translation>使用现有载具的最佳方案</translation>
    </message>
    <message>
      <source>Advised</source>
      <translation>建议值</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>秒</translation>
    </message>
    <message>
      <source>Objective: {objective}. A method that serves fewer incidents also travels less, so read that column first.</source>
      <translation>目标：{objective}。服务事件较少的方法行程也较短，请先看该列。</translation>
    </message>
    <message>
      <source>Distance and last vehicle back, by method</source>
      <translation>各方法的距离和最后一台载具返回时间</translation>
    </message>
    <message>
      <source>Convergence of the genetic algorithms</source>
      <translation>遗传算法的收敛过程</translation>
    </message>
    <message>
      <source>Generation</source>
      <translation>代数</translation>
    </message>
    <message>
      <source>The final plan of the published method</source>
      <translation>已发表方法的最终方案</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>方法比较</translation>
    </message>
    <message>
      <source>Before CMA-ES</source>
      <translation>CMA-ES 之前</translation>
    </message>
    <message>
      <source>After CMA-ES</source>
      <translation>CMA-ES 之后</translation>
    </message>
    <message>
      <source>From the order that the EGA left (km)</source>
      <translation>从 EGA 给出的顺序开始（km）</translation>
    </message>
    <message>
      <source>From a random order (km)</source>
      <translation>从随机顺序开始（km）</translation>
    </message>
    <message>
      <source>Distance before and after CMA-ES</source>
      <translation>CMA-ES 前后的距离</translation>
    </message>
    <message>
      <source>The trip that gained most.</source>
      <translation>改进最大的行程。</translation>
    </message>
    <message>
      <source>The EGA left nothing to gain, so this is the trip that gained most from a random order.</source>
      <translation>EGA 的结果已无可改进，因此这里是从随机顺序开始改进最大的行程。</translation>
    </message>
    <message>
      <source>One route before and after CMA-ES</source>
      <translation>CMA-ES 前后的一条路线</translation>
    </message>
    <message>
      <source>Inputs and settings</source>
      <translation>输入与设置</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>设置</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>值</translation>
    </message>
    <message>
      <source>still air</source>
      <translation>无风</translation>
    </message>
    <message>
      <source>{speed:g} m/s from {direction:g}°</source>
      <translation>{speed:g} m/s，来向 {direction:g}°</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>输入</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>图层</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>要素数</translation>
    </message>
    <message>
      <source>Vehicle type</source>
      <translation>载具类型</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Trips</source>
      <translation>行程</translation>
    </message>
    <message>
      <source>Empty / loaded (min)</source>
      <translation>空载 / 满载（min）</translation>
    </message>
    <message>
      <source>Up / down (m/s)</source>
      <translation>上升 / 下降（m/s）</translation>
    </message>
    <message>
      <source>Serves at (m)</source>
      <translation>投送高度（m）</translation>
    </message>
    <message>
      <source>lands</source>
      <translation>降落</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <source>no</source>
      <translation>否</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>风</translation>
    </message>
    <message>
      <source>en</source>
      <translation>zh-Hans</translation>
    </message>
    <message>
      <source>The routes, closer</source>
      <translation>路线放大图</translation>
    </message>
    <message>
      <source>Solid lines are flights and dashed lines are on the ground. A diamond is a base, and a cross is unserved.</source>
      <translation>实线为航线，虚线为地面路线。菱形为基地，叉号为未服务事件。</translation>
    </message>
    <message>
      <source>A cross in a ring has priority 1.</source>
      <translation>带圆圈的叉号为优先级 1。</translation>
    </message>
    <message>
      <source>Unserved, and with no position that this map can show, {count} in all: {incidents}.</source>
      <translation>未服务且其位置无法在本图中显示的共 {count} 个：{incidents}。</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>地图</translation>
    </message>
    <message>
      <source>Minutes from the start</source>
      <translation>自开始起的分钟数</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>时间线</translation>
    </message>
    <message>
      <source>Each bar is a trip, darker at its stops.</source>
      <translation>每个条形是一次行程，深色部分为停靠。</translation>
    </message>
    <message>
      <source>Starts {start}. The last vehicle is back at {end}.</source>
      <translation>开始于 {start}。最后一台载具于 {end} 返回。</translation>
    </message>
    <message>
      <source>Lowest battery on landing</source>
      <translation>降落时最低电量</translation>
    </message>
    <message>
      <source>Gap to optimal</source>
      <translation>与最优的差距</translation>
    </message>
    <message>
      <source>Wind in this plan: {wind}. In another wind, its times and batteries do not hold.</source>
      <translation>本方案的风况：{wind}。风况不同时，其时间和电量不再成立。</translation>
    </message>
    <message>
      <source>Incidents that this plan does not serve: {count}. They are listed below.</source>
      <translation>本方案未服务的事件：{count} 个，列于下文。</translation>
    </message>
    <message>
      <source>Incidents reached after their deadline: {count}. See the vehicle sheets.</source>
      <translation>超过时限才到达的事件：{count} 个。见各载具任务单。</translation>
    </message>
    <message>
      <source>Served</source>
      <translation>已服务</translation>
    </message>
    <message>
      <source>First reached</source>
      <translation>首个到达</translation>
    </message>
    <message>
      <source>Half reached</source>
      <translation>半数到达</translation>
    </message>
    <message>
      <source>Last reached</source>
      <translation>最后到达</translation>
    </message>
    <message>
      <source>Details and remedy</source>
      <translation>详情与对策</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>纬度，经度</translation>
    </message>
    <message>
      <source>Priority {priority}: {count} by minute {minute:.0f}</source>
      <translation>优先级 {priority}：第 {minute:.0f} 分钟前 {count} 个</translation>
    </message>
    <message>
      <source>Incidents reached over time</source>
      <translation>已到达事件数随时间的变化</translation>
    </message>
    <message>
      <source>"{folder}" already holds {files}, which are no crew sheets. Move them, or choose another folder.</source>
      <translation>“{folder}”中已有 {files}，它们不是任务单。请移走它们或另选文件夹。</translation>
    </message>
    <message>
      <source>"{folder}" also holds sheets of another plan or version: {files}. Do not hand those out.</source>
      <translation>“{folder}”中还有其他方案或版本的任务单：{files}。请勿分发。</translation>
    </message>
    <message>
      <source>Crew sheet: {vehicle}</source>
      <translation>任务单：{vehicle}</translation>
    </message>
    <message>
      <source>Follow these directions: a navigation app knows nothing of the hazards.</source>
      <translation>请按本指引行进：导航应用不了解这些危险区域。</translation>
    </message>
    <message>
      <source>The plan does not pass its check with the layers as they are now. Have it updated before a crew follows this sheet. {faults}</source>
      <translation>按当前图层，方案未通过检查。请先更新方案，再让队员按本任务单执行。{faults}</translation>
    </message>
    <message>
      <source>New in this version: {orders}</source>
      <translation>本版本的变化：{orders}</translation>
    </message>
    <message>
      <source>Fly {bearing}</source>
      <translation>沿航迹 {bearing} 飞行</translation>
    </message>
    <message>
      <source>Head {bearing}</source>
      <translation>沿 {bearing} 行进</translation>
    </message>
    <message>
      <source>{instruction}, round obstacles as on the map</source>
      <translation>{instruction}，按地图绕过障碍</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>已完成</translation>
    </message>
    <message>
      <source>Arrive {arrive}, first take-off {launch}</source>
      <translation>{arrive} 到达，{launch} 首次起飞</translation>
    </message>
    <message>
      <source>Stay parked until {time}, and until every drone is back on board.</source>
      <translation>停驻至 {time}，且须等所有无人机回到车上。</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}: take-off {leave}, back {back}, {load} for {stops}</source>
      <translation>{vehicle}，行程 {trip}：{leave} 起飞，{back} 返回，{load} 送往 {stops}</translation>
    </message>
    <message>
      <source>{site}, {vehicle}, trip {trip}: {incident}</source>
      <translation>{site}，{vehicle}，行程 {trip}：{incident}</translation>
    </message>
    <message>
      <source>You ride on {carrier}, which is back at base {base} at {back}.</source>
      <translation>您搭乘 {carrier}，该车于 {back} 返回基地 {base}。</translation>
    </message>
    <message>
      <source>Board {carrier} at base {base} by {leave}. It brings you back at {back}.</source>
      <translation>请在 {leave} 前于基地 {base} 登上 {carrier}。该车于 {back} 送您返回。</translation>
    </message>
    <message>
      <source>Take off from {carrier}, launch site {site}</source>
      <translation>从 {carrier} 起飞，起降点 {site}</translation>
    </message>
    <message>
      <source>It parks at {arrive}. Load from it, and take off at {leave}.</source>
      <translation>该车于 {arrive} 停驻。从车上装货，{leave} 起飞。</translation>
    </message>
    <message>
      <source>Land on {carrier}, launch site {site}</source>
      <translation>降落在 {carrier} 上，起降点 {site}</translation>
    </message>
    <message>
      <source>Arrive {time}</source>
      <translation>{time} 到达</translation>
    </message>
    <message>
      <source>It stays parked until {time}.</source>
      <translation>该车停驻至 {time}。</translation>
    </message>
    <message>
      <source>{vehicle} is lost and out of service. Do not start a trip with it.</source>
      <translation>{vehicle} 已损失并停用。请勿用它执行任何行程。</translation>
    </message>
    <message>
      <source>This plan has no more trips for you. Stay at the base.</source>
      <translation>本方案没有您的后续行程。请留在基地。</translation>
    </message>
    <message>
      <source>Each bearing is a true track over the ground, and not a compass heading.</source>
      <translation>各方位均为相对地面的真航迹，不是罗盘航向。</translation>
    </message>
    <message>
      <source>Base {base}, airspeed {speed:g} km/h, {low:g} to {high:g} m above ground, reserve {reserve:g} %.</source>
      <translation>基地 {base}，空速 {speed:g} km/h，离地 {low:g} 至 {high:g} m，预留电量 {reserve:g} %。</translation>
    </message>
    <message>
      <source>At each stop it descends to {height:g} m above ground.</source>
      <translation>在每个停靠点下降至离地 {height:g} m。</translation>
    </message>
    <message>
      <source>It lands at each stop.</source>
      <translation>在每个停靠点降落。</translation>
    </message>
    <message>
      <source>Planned for wind of {speed:g} m/s from {direction:g}°.</source>
      <translation>按风速 {speed:g} m/s、风向 {direction:g}° 规划。</translation>
    </message>
    <message>
      <source>Planned for still air.</source>
      <translation>按无风规划。</translation>
    </message>
    <message>
      <source>Base {base}, at each road's speed up to {speed:g} km/h.</source>
      <translation>基地 {base}，按各道路速度行驶，最高 {speed:g} km/h。</translation>
    </message>
    <message>
      <source>Base {base}, {speed:g} km/h.</source>
      <translation>基地 {base}，{speed:g} km/h。</translation>
    </message>
    <message>
      <source>Under way. The directions start where the plan has you at {time}.</source>
      <translation>途中。路线指引从方案中您在 {time} 的位置开始。</translation>
    </message>
    <message>
      <source>Spare cargo, not for delivery</source>
      <translation>多余物资，无需投送</translation>
    </message>
    <message>
      <source>Drone {vehicle}</source>
      <translation>无人机 {vehicle}</translation>
    </message>
    <message>
      <source>On board: {load}</source>
      <translation>已装载：{load}</translation>
    </message>
    <message>
      <source>Load: {load}</source>
      <translation>装载：{load}</translation>
    </message>
    <message>
      <source>Trip {trip}, continued</source>
      <translation>行程 {trip}（续）</translation>
    </message>
    <message>
      <source>Back at base {base}</source>
      <translation>返回基地 {base}</translation>
    </message>
    <message>
      <source>Trip {trip}: load {load:g} kg, leave {leave}, back {back}, {length:.1f} km</source>
      <translation>行程 {trip}：装载 {load:g} kg，{leave} 出发，{back} 返回，{length:.1f} km</translation>
    </message>
    <message>
      <source>lands with {battery:.0f} % battery</source>
      <translation>降落时电量 {battery:.0f} %</translation>
    </message>
    <message>
      <source>{battery:.0f} % battery</source>
      <translation>电量 {battery:.0f} %</translation>
    </message>
    <message>
      <source>cruise at least {height:g} m above ground</source>
      <translation>巡航离地至少 {height:g} m</translation>
    </message>
    <message>
      <source>{height:g} m above ground</source>
      <translation>离地 {height:g} m</translation>
    </message>
    <message>
      <source>Arrive {arrive}, leave {leave}</source>
      <translation>{arrive} 到达，{leave} 离开</translation>
    </message>
    <message>
      <source>Priority {priority}</source>
      <translation>优先级 {priority}</translation>
    </message>
    <message>
      <source>All parts together: {load}</source>
      <translation>各份合计：{load}</translation>
    </message>
    <message>
      <source>Battery on leaving {battery:.0f} %</source>
      <translation>离开时电量 {battery:.0f} %</translation>
    </message>
    <message>
      <source>Deadline {time}: {minutes:.1f} min late</source>
      <translation>时限 {time}：迟到 {minutes:.1f} 分钟</translation>
    </message>
    <message>
      <source>Deadline {time}</source>
      <translation>时限 {time}</translation>
    </message>
    <message>
      <source>{minutes} min on foot, there and back</source>
      <translation>步行往返 {minutes} 分钟</translation>
    </message>
    <message>
      <source>Stop at</source>
      <translation>停靠位置</translation>
    </message>
    <message>
      <source>Incident at</source>
      <translation>事件位置</translation>
    </message>
    <message>
      <source>Fly no nearer. The incident is {walk:.0f} m further, on foot</source>
      <translation>不得再飞近。事件位置还需步行 {walk:.0f} m</translation>
    </message>
    <message>
      <source>Fly no nearer. The incident is {walk:.0f} m further, on foot on bearing {bearing}</source>
      <translation>不得再飞近。事件位置还需沿方位 {bearing} 步行 {walk:.0f} m</translation>
    </message>
    <message>
      <source>Walk {walk:.0f} m</source>
      <translation>步行 {walk:.0f} m</translation>
    </message>
    <message>
      <source>Walk {walk:.0f} m on bearing {bearing}</source>
      <translation>沿方位 {bearing} 步行 {walk:.0f} m</translation>
    </message>
    <message>
      <source>{walk}, {length:.0f} m of it in damage</source>
      <translation>{walk}，其中 {length:.0f} m 在灾损区内</translation>
    </message>
    <message>
      <source>Damage or flood, closed to drones too</source>
      <translation>损毁或洪水，无人机同样禁入</translation>
    </message>
    <message>
      <source>Damage or flood</source>
      <translation>损毁或洪水</translation>
    </message>
    <message>
      <source>thin grey lines</source>
      <translation>灰色细线</translation>
    </message>
    <message>
      <source>green, dashed</source>
      <translation>绿色虚线</translation>
    </message>
    <message>
      <source>brown</source>
      <translation>棕色</translation>
    </message>
    <message>
      <source>dark grey</source>
      <translation>深灰色</translation>
    </message>
    <message>
      <source>No-fly zones for a time</source>
      <translation>限时禁飞区</translation>
    </message>
    <message>
      <source>purple, dotted</source>
      <translation>紫色点线</translation>
    </message>
    <message>
      <source>red, dashed</source>
      <translation>红色虚线</translation>
    </message>
    <message>
      <source>Wait here until {time}.</source>
      <translation>在此等待，直到 {time}。</translation>
    </message>
    <message>
      <source>Do not leave before {time}.</source>
      <translation>不得早于 {time} 出发。</translation>
    </message>
    <message>
      <source>At the roundabout take exit {number}</source>
      <translation>在环岛从第 {number} 个出口驶出</translation>
    </message>
    <message>
      <source>Continue</source>
      <translation>继续前行</translation>
    </message>
    <message>
      <source>{instruction}, heading {compass}</source>
      <translation>{instruction}，向{compass}行驶</translation>
    </message>
    <message>
      <source>{instruction} to stay on {road}</source>
      <translation>{instruction}，继续沿 {road} 行驶</translation>
    </message>
    <message>
      <source>{instruction} onto {road}</source>
      <translation>{instruction}，进入 {road}</translation>
    </message>
    <message>
      <source>Head {compass} on {road}</source>
      <translation>沿 {road} 向{compass}行驶</translation>
    </message>
    <message>
      <source>Head {compass}</source>
      <translation>向{compass}行驶</translation>
    </message>
    <message>
      <source>Turn round. {instruction}</source>
      <translation>掉头。{instruction}</translation>
    </message>
    <message>
      <source>Turn round</source>
      <translation>掉头</translation>
    </message>
    <message>
      <source>Keep left</source>
      <translation>靠左</translation>
    </message>
    <message>
      <source>Keep right</source>
      <translation>靠右</translation>
    </message>
    <message>
      <source>{instruction} (the sharper turn)</source>
      <translation>{instruction}（较急的弯）</translation>
    </message>
    <message>
      <source>{instruction} (the gentler turn)</source>
      <translation>{instruction}（较缓的弯）</translation>
    </message>
    <message>
      <source>Turn sharp left</source>
      <translation>向左急转</translation>
    </message>
    <message>
      <source>Turn sharp right</source>
      <translation>向右急转</translation>
    </message>
    <message>
      <source>Turn left</source>
      <translation>左转</translation>
    </message>
    <message>
      <source>Turn right</source>
      <translation>右转</translation>
    </message>
    <message>
      <source>Plan version {version}, made {date}</source>
      <translation>方案版本 {version}，生成于 {date}</translation>
    </message>
    <message>
      <source>north</source>
      <translation>北</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>东北</translation>
    </message>
    <message>
      <source>east</source>
      <translation>东</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>东南</translation>
    </message>
    <message>
      <source>south</source>
      <translation>南</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>西南</translation>
    </message>
    <message>
      <source>west</source>
      <translation>西</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>西北</translation>
    </message>
    <message>
      <source>A hexagon is a launch site, and on a driver's map the thin lines from it are the drones' flights.</source>
      <translation>六边形是起降点；在驾驶员的地图上，从它引出的细线是无人机的航线。</translation>
    </message>
    <message>
      <source>A diamond is the base, and a dotted line to a square is a walk. Bearings are from true north. Each distance is how far to go after its instruction.</source>
      <translation>菱形为基地，连向方块的虚线为步行路段。方位以真北为准。每个距离是执行该指令后要行进的距离。</translation>
    </message>
    <message>
      <source>Base {base}: stops {stops}, {load:g} kg, {length:.2f} km at {speed:g} km/h, minute {start:.1f} to {end:.1f}.</source>
      <translation>基地 {base}：停靠 {stops}，{load:g} kg，{length:.2f} km，速度 {speed:g} km/h，第 {start:.1f} 至 {end:.1f} 分钟。</translation>
    </message>
    <message>
      <source>Battery at the end: {battery:.0f} %.</source>
      <translation>结束时电量：{battery:.0f} %。</translation>
    </message>
    <message>
      <source>Stop {seq} of {vehicle}, trip {trip}: priority {priority}, {demand:g} kg, minute {arrive:.1f}, {walk:.0f} m from the incident.</source>
      <translation>{vehicle} 行程 {trip} 的第 {seq} 站：优先级 {priority}，{demand:g} kg，第 {arrive:.1f} 分钟，距事件 {walk:.0f} m。</translation>
    </message>
    <message>
      <source>{metres:.0f} m of the walk lie in damage.</source>
      <translation>步行路段中有 {metres:.0f} m 位于受损区域。</translation>
    </message>
    <message>
      <source>{carrier} is parked here from minute {start:.1f} to {end:.1f}, for {drones}.</source>
      <translation>{carrier} 从第 {start:.1f} 分钟到第 {end:.1f} 分钟停驻于此，等候 {drones}。</translation>
    </message>
    <message>
      <source>Not served, priority {priority}: {reason}. {detail}</source>
      <translation>未服务，优先级 {priority}：{reason}。{detail}</translation>
    </message>
    <message>
      <source>Not served: {reason}. {detail}</source>
      <translation>未服务：{reason}。{detail}</translation>
    </message>
    <message>
      <source>"{folder}" already holds {files}, which no export wrote. Move them, or choose another folder.</source>
      <translation>“{folder}”中已有 {files}，且并非由导出生成。请移走它们或选择其他文件夹。</translation>
    </message>
    <message>
      <source>{output} would replace "{file}", which is read as {input}. Choose another file or layer.</source>
      <translation>{output} 会替换 "{file}"，而它正作为 {input} 读取。请选择其他文件或图层。</translation>
    </message>
    <message>
      <source>An output</source>
      <translation>某项输出</translation>
    </message>
    <message>
      <source>In {file}, field names are cut to 10 bytes: {fields}. GeoPackage keeps them whole.</source>
      <translation>{file} 中的字段名被截断为 10 字节：{fields}。GeoPackage 可完整保留。</translation>
    </message>
    <message>
      <source>In {file}, {count} texts of the field "{field}" are cut to 254 bytes. GeoPackage keeps them whole.</source>
      <translation>{file} 中字段“{field}”有 {count} 条文本被截断为 254 字节。GeoPackage 可完整保留。</translation>
    </message>
    <message>
      <source>"{target}" cannot be written: {error} Close it elsewhere, free some space, or choose another place.</source>
      <translation>无法写入“{target}”：{error} 请在其他程序中关闭它、释放一些空间，或选择其他位置。</translation>
    </message>
    <message>
      <source>it does not read back as it was written</source>
      <translation>读回的内容与写入的不一致</translation>
    </message>
    <message>
      <source>{error} The previous files could not all be put back. They are in: {folders}</source>
      <translation>{error} 未能恢复全部原有文件。它们位于：{folders}</translation>
    </message>
    <message>
      <source>something else changed it meanwhile</source>
      <translation>其间文件被其他程序修改</translation>
    </message>
  </context>
</TS>
