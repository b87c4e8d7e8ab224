<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. -->
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>RescuePlanner</name>
    <message>
      <source>What would help most</source>
      <translation>Qué ayudaría más</translation>
    </message>
    <message>
      <source>Makes real plans with vehicles moved between bases, with forward bases, with one more vehicle of each type, with carried drones, with split loads and with another objective, and ranks what each gains.</source>
      <translation>Hace planes reales con vehículos trasladados entre bases, con bases avanzadas, con un vehículo más de cada tipo, con drones transportados, con cargas divididas y con otro objetivo, y ordena lo que gana cada uno.</translation>
    </message>
    <message>
      <source>Give the layers of a plan, or an operation alone. The time that moving takes is not counted.</source>
      <translation>Indique las capas de un plan, o solo una operación. No se cuenta el tiempo de los traslados.</translation>
    </message>
    <message>
      <source>It searches for twice the search time in all, so allow about half a minute by default.</source>
      <translation>Busca en total el doble del tiempo de búsqueda; cuente con medio minuto por defecto.</translation>
    </message>
    <message>
      <source>Most forward bases</source>
      <translation>Máximo de bases avanzadas</translation>
    </message>
    <message>
      <source>From 0 to 5.</source>
      <translation>De 0 a 5.</translation>
    </message>
    <message>
      <source>Sites for a forward base</source>
      <translation>Sitios para una base avanzada</translation>
    </message>
    <message>
      <source>Named by the field name, else id. Unset: anywhere that a ground vehicle can get to.</source>
      <translation>Se nombran por el campo name, o si no por id. Sin indicar: cualquier lugar al que llegue un vehículo terrestre.</translation>
    </message>
    <message>
      <source>Present minute</source>
      <translation>Minuto actual</translation>
    </message>
    <message>
      <source>Of the operation: what its plan has reached by then counts as served. Unset: its last update.</source>
      <translation>De la operación: lo que su plan haya alcanzado para entonces cuenta como atendido. Sin indicar: su última actualización.</translation>
    </message>
    <message>
      <source>Advice</source>
      <translation>Consejos</translation>
    </message>
    <message>
      <source>A row for each change, the best first, with what it gains.</source>
      <translation>Una fila por cambio, el mejor primero, con lo que gana.</translation>
    </message>
    <message>
      <source>Best fleet</source>
      <translation>Mejor flota</translation>
    </message>
    <message>
      <source>The vehicles that there are, where they do most.</source>
      <translation>Los vehículos que hay, donde más rinden.</translation>
    </message>
    <message>
      <source>Best bases</source>
      <translation>Mejores bases</translation>
    </message>
    <message>
      <source>The bases that go with the best fleet.</source>
      <translation>Las bases que corresponden a la mejor flota.</translation>
    </message>
    <message>
      <source>Advice page</source>
      <translation>Página de consejos</translation>
    </message>
    <message>
      <source>The advice, the figures of each plan and a map of the best.</source>
      <translation>Los consejos, las cifras de cada plan y un mapa del mejor.</translation>
    </message>
    <message>
      <source>Incidents served</source>
      <translation>Incidentes atendidos</translation>
    </message>
    <message>
      <source>Last vehicle back (min)</source>
      <translation>Regreso del último vehículo (min)</translation>
    </message>
    <message>
      <source>What the advice assumes</source>
      <translation>Supuestos de los consejos</translation>
    </message>
    <message>
      <source>Apply advice to an operation</source>
      <translation>Aplicar un consejo a una operación</translation>
    </message>
    <message>
      <source>Makes one change that was advised, plans again from the present minute, and saves the next version.</source>
      <translation>Hace un cambio aconsejado, vuelve a planificar desde el minuto actual y guarda la versión siguiente.</translation>
    </message>
    <message>
      <source>Only vehicles that have not been out yet can change their base. Their way there is not planned.</source>
      <translation>Solo pueden cambiar de base los vehículos que aún no han salido. Su camino hasta allí no se planifica.</translation>
    </message>
    <message>
      <source>Recipe</source>
      <translation>Receta</translation>
    </message>
    <message>
      <source>The field recipe of a row of the advice.</source>
      <translation>El campo recipe de una fila de los consejos.</translation>
    </message>
    <message>
      <source>Minutes since the start. Unset: by the clock.</source>
      <translation>Minutos desde el inicio. Sin definir: según el reloj.</translation>
    </message>
    <message>
      <source>Minutes until they are ready</source>
      <translation>Minutos hasta que estén listos</translation>
    </message>
    <message>
      <source>Vehicles that are moved or added start no sooner than this after the present minute.</source>
      <translation>Los vehículos trasladados o añadidos no salen antes de este tiempo tras el minuto actual.</translation>
    </message>
    <message>
      <source>{parameter} is missing or cannot be used. Choose it again.</source>
      <translation>Falta {parameter} o no se puede usar. Vuelva a elegirlo.</translation>
    </message>
    <message>
      <source>Memory ran out. Plan a smaller district, or simplify the obstacles.</source>
      <translation>Se agotó la memoria. Planifique un distrito más pequeño o simplifique los obstáculos.</translation>
    </message>
    <message>
      <source>Briefing and crew sheets</source>
      <translation>Informe y hojas de equipo</translation>
    </message>
    <message>
      <source>Writes what the crews of an operation need: for each trip a map, a loading list, directions and the notes of its incidents. The pages work offline, and the PDF is drawn over your own base map.</source>
      <translation>Escribe lo que necesitan los equipos de una operación: para cada viaje, un mapa, una lista de carga, indicaciones y las notas de sus incidentes. Las páginas funcionan sin conexión y el PDF se dibuja sobre su propio mapa base.</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>Vehículos</translation>
    </message>
    <message>
      <source>Their names, with commas between. Empty: all of them.</source>
      <translation>Sus nombres, separados por comas. Vacío: todos.</translation>
    </message>
    <message>
      <source>Base map</source>
      <translation>Mapa base</translation>
    </message>
    <message>
      <source>Under the maps of the PDF and the layout, the top one first. Empty: your own visible layers.</source>
      <translation>Bajo los mapas del PDF y de la composición, primero la superior. Vacío: sus propias capas visibles.</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <source>Of the PDF and the layout.</source>
      <translation>Del PDF y de la composición.</translation>
    </message>
    <message>
      <source>Add a print layout to the project</source>
      <translation>Añadir una composición al proyecto</translation>
    </message>
    <message>
      <source>To change before printing. Its layers are saved in a GeoPackage beside the operation.</source>
      <translation>Para modificarla antes de imprimir. Sus capas se guardan en un GeoPackage junto a la operación.</translation>
    </message>
    <message>
      <source>Briefing</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>One page that works offline and prints well: map, timeline and a sheet for each vehicle.</source>
      <translation>Una página que funciona sin conexión y se imprime bien: mapa, cronograma y una hoja por vehículo.</translation>
    </message>
    <message>
      <source>Sheets for phones</source>
      <translation>Hojas para teléfonos</translation>
    </message>
    <message>
      <source>A folder with one page for each vehicle.</source>
      <translation>Una carpeta con una página por vehículo.</translation>
    </message>
    <message>
      <source>Sheets to print</source>
      <translation>Hojas para imprimir</translation>
    </message>
    <message>
      <source>A PDF in which each trip starts a page.</source>
      <translation>Un PDF en el que cada viaje empieza una página.</translation>
    </message>
    <message>
      <source>Name of the print layout</source>
      <translation>Nombre de la composición de impresión</translation>
    </message>
    <message>
      <source>The base map "{layer}" cannot be opened. Choose it again, or leave it out.</source>
      <translation>No se puede abrir el mapa base "{layer}". Elíjalo de nuevo u omítalo.</translation>
    </message>
    <message>
      <source>There is no project to add a print layout to. Ask for the PDF instead.</source>
      <translation>No hay proyecto al que añadir una composición. Pida el PDF en su lugar.</translation>
    </message>
    <message>
      <source>Nothing is asked for. Choose a place for the briefing, the sheets or the PDF.</source>
      <translation>No se ha pedido nada. Elija un lugar para el informe, las hojas o el PDF.</translation>
    </message>
    <message>
      <source>Check a plan</source>
      <translation>Comprobar un plan</translation>
    </message>
    <message>
      <source>Tests a saved or hand-edited plan against the layers as they are now: clearance, area, roads, range, battery, wind, height, payload, carriers, timing, separation and the time rules.</source>
      <translation>Comprueba un plan guardado o editado a mano con las capas tal como están ahora: margen, área, carreteras, alcance, batería, viento, altura, carga útil, portadores, tiempos, separación y reglas horarias.</translation>
    </message>
    <message>
      <source>Give the same fleet and margins as for the plan. Each violation is a point where it happens, with a sentence.</source>
      <translation>Indique la misma flota y los mismos márgenes que en el plan. Cada infracción es un punto en el lugar donde ocurre, con una explicación.</translation>
    </message>
    <message>
      <source>An operation needs nothing else. Hazards that you give with it join its own, for this check only.</source>
      <translation>Una operación no necesita nada más. Los peligros que indique con ella se suman a los suyos, solo para esta comprobación.</translation>
    </message>
    <message>
      <source>Check from minute</source>
      <translation>Comprobar desde el minuto</translation>
    </message>
    <message>
      <source>What was over by then is not judged. Unset: from the latest re-plan, else from the start.</source>
      <translation>No se evalúa lo ocurrido antes. Sin definir: desde la última replanificación o, si no la hay, desde el inicio.</translation>
    </message>
    <message>
      <source>Incidents</source>
      <translation>Incidentes</translation>
    </message>
    <message>
      <source>Each stop is compared with its incident. Unset: with what the Stops layer says of it.</source>
      <translation>Cada parada se compara con su incidente. Sin definir: con lo que dice de él la capa Paradas.</translation>
    </message>
    <message>
      <source>Bases</source>
      <translation>Bases</translation>
    </message>
    <message>
      <source>Only their field pilots is used. Unset: as it was for the plan.</source>
      <translation>Solo se usa su campo pilots. Sin definir: como en el plan.</translation>
    </message>
    <message>
      <source>Violations</source>
      <translation>Infracciones</translation>
    </message>
    <message>
      <source>A point for each broken rule.</source>
      <translation>Un punto por cada regla incumplida.</translation>
    </message>
    <message>
      <source>Number of violations</source>
      <translation>Número de infracciones</translation>
    </message>
    <message>
      <source>Plan check</source>
      <translation>Comprobación del plan</translation>
    </message>
    <message>
      <source>Violations from minute {minute:g} on: {count}.</source>
      <translation>Infracciones a partir del minuto {minute:g}: {count}.</translation>
    </message>
    <message>
      <source>Compare methods</source>
      <translation>Comparar métodos</translation>
    </message>
    <message>
      <source>Plans the same layers five ways: random allocation, K-Means, a standard genetic algorithm, the published method and the best plan. All keep to the same limits.</source>
      <translation>Planifica las mismas capas de cinco maneras: asignación aleatoria, K-Means, un algoritmo genético estándar, el método publicado y el mejor plan. Todas respetan los mismos límites.</translation>
    </message>
    <message>
      <source>Each of the last three takes the search time, so allow three times that.</source>
      <translation>Cada uno de los tres últimos consume el tiempo de búsqueda; cuente con el triple.</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparación</translation>
    </message>
    <message>
      <source>Served, last vehicle back (min), distance (km), energy (Wh) and seconds.</source>
      <translation>Atendidos, regreso del último vehículo (min), distancia (km), energía (Wh) y segundos.</translation>
    </message>
    <message>
      <source>Comparison page</source>
      <translation>Página de comparación</translation>
    </message>
    <message>
      <source>The figures of the paper, drawn for this input.</source>
      <translation>Las figuras del artículo, dibujadas para estos datos.</translation>
    </message>
    <message>
      <source>{method}: served {served}, {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh, {seconds:.1f} s</source>
      <translation>{method}: atendidos {served}, {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh, {seconds:.1f} s</translation>
    </message>
    <message>
      <source>Export a plan</source>
      <translation>Exportar un plan</translation>
    </message>
    <message>
      <source>Writes a plan into a folder, for other GIS, Google Earth, ATAK, GPS units and autopilots.</source>
      <translation>Escribe un plan en una carpeta, para otros SIG, Google Earth, ATAK, receptores GPS y pilotos automáticos.</translation>
    </message>
    <message>
      <source>An operator must review every mission before it is used. If the plan was made without an elevation model, give one here, or the missions take the ground as flat.</source>
      <translation>Un operador debe revisar cada misión antes de usarla. Si el plan se hizo sin modelo de elevación, indique uno aquí; si no, las misiones suponen un terreno llano.</translation>
    </message>
    <message>
      <source>Formats</source>
      <translation>Formatos</translation>
    </message>
    <message>
      <source>Unserved incidents of the plan</source>
      <translation>Incidentes sin atender del plan</translation>
    </message>
    <message>
      <source>The Unserved layer of the same plan. Without it, the export does not show who is left out.</source>
      <translation>La capa Sin atender del mismo plan. Sin ella, la exportación no muestra quién queda fuera.</translation>
    </message>
    <message>
      <source>Any number of them.</source>
      <translation>Tantos como quiera.</translation>
    </message>
    <message>
      <source>Those near a flight go into its mission as keep-out fences.</source>
      <translation>Las cercanas a un vuelo se incluyen en su misión como geocercas de exclusión.</translation>
    </message>
    <message>
      <source>Elevation model</source>
      <translation>Modelo de elevación</translation>
    </message>
    <message>
      <source>Ground heights in metres, in any CRS. Flights then follow the terrain.</source>
      <translation>Altitudes del terreno en metros, en cualquier SRC. Los vuelos siguen entonces el relieve.</translation>
    </message>
    <message>
      <source>Release cargo with the gripper</source>
      <translation>Soltar la carga con la pinza</translation>
    </message>
    <message>
      <source>A drone's mission opens its gripper at the end of each stop that takes cargo.</source>
      <translation>La misión de un dron abre su pinza al final de cada parada que recibe carga.</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Carpeta</translation>
    </message>
    <message>
      <source>An earlier export there is replaced. Other files are left alone.</source>
      <translation>Se sustituye una exportación anterior. Los demás archivos no se tocan.</translation>
    </message>
    <message>
      <source>Damage</source>
      <translation>Daños</translation>
    </message>
    <message>
      <source>If aircraft avoid damage too, in the plan or here, it is fenced like the no-fly zones.</source>
      <translation>Si las aeronaves también evitan los daños, en el plan o aquí, estos reciben geocercas como las zonas de exclusión aérea.</translation>
    </message>
    <message>
      <source>"{layer}" holds no trips, so there is nothing to export.</source>
      <translation>«{layer}» no contiene viajes, así que no hay nada que exportar.</translation>
    </message>
    <message>
      <source>Wrote {count} files to {folder}</source>
      <translation>Se escribieron {count} archivos en {folder}</translation>
    </message>
    <message>
      <source>Places to serve: points, lines, polygons, or a CSV or XLSX table with latitude and longitude.</source>
      <translation>Lugares que atender: puntos, líneas, polígonos o una tabla CSV o XLSX con latitud y longitud.</translation>
    </message>
    <message>
      <source>Where vehicles start and reload. Named by the field name, else id.</source>
      <translation>Donde los vehículos salen y recargan. Se nombran por el campo name o, si falta, id.</translation>
    </message>
    <message>
      <source>Or one base, clicked on the map</source>
      <translation>O una base, marcada en el mapa</translation>
    </message>
    <message>
      <source>A single base, for when there is no base layer.</source>
      <translation>Una sola base, para cuando no hay capa de bases.</translation>
    </message>
    <message>
      <source>No-fly zones</source>
      <translation>Zonas de exclusión aérea</translation>
    </message>
    <message>
      <source>Polygons, lines or points that ground vehicles keep clear of.</source>
      <translation>Polígonos, líneas o puntos que evitan los vehículos terrestres.</translation>
    </message>
    <message>
      <source>Other barriers on the ground</source>
      <translation>Otras barreras en tierra</translation>
    </message>
    <message>
      <source>Further layers that are closed on the ground: water, standing buildings, road blocks.</source>
      <translation>Otras capas cerradas en tierra: agua, edificios en pie, cortes de carretera.</translation>
    </message>
    <message>
      <source>Polygons, lines or points that aircraft keep clear of.</source>
      <translation>Polígonos, líneas o puntos que evitan las aeronaves.</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Carreteras</translation>
    </message>
    <message>
      <source>Ground vehicles stay on these lines. Without them, they cross open ground.</source>
      <translation>Los vehículos terrestres no salen de estas líneas. Sin ellas, cruzan campo abierto.</translation>
    </message>
    <message>
      <source>Area of operation</source>
      <translation>Área de operación</translation>
    </message>
    <message>
      <source>Polygons that no vehicle leaves.</source>
      <translation>Polígonos de los que no sale ningún vehículo.</translation>
    </message>
    <message>
      <source>Or a fleet table</source>
      <translation>O una tabla de flota</translation>
    </message>
    <message>
      <source>One row for each type of vehicle: kind (uav or ugv), and if you wish name, count, speed_kmh, range_km, payload_kg, base, max_trips, reload_min, wh_per_km, from_min and until_min. For ground vehicles also carries. For drones also endurance_min, loaded_min, reserve_pc, climb_ms, descent_ms, drop_m, max_wind_ms and battery_wh.</source>
      <translation>Una fila por tipo de vehículo: kind (uav o ugv) y, si quiere, name, count, speed_kmh, range_km, payload_kg, base, max_trips, reload_min, wh_per_km, from_min y until_min. Para vehículos terrestres, también carries. Para drones, también endurance_min, loaded_min, reserve_pc, climb_ms, descent_ms, drop_m, max_wind_ms y battery_wh.</translation>
    </message>
    <message>
      <source>Ground heights in metres, in any CRS. Drones with an endurance follow them, and avoid cells with no data.</source>
      <translation>Alturas del terreno en metros, en cualquier SRC. Los drones con autonomía las siguen y evitan las celdas sin datos.</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <source>Or an operation</source>
      <translation>O una operación</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>Operación</translation>
    </message>
    <message>
      <source>The GeoPackage that holds the plan, with its layers and settings.</source>
      <translation>El GeoPackage que contiene el plan, con sus capas y ajustes.</translation>
    </message>
    <message>
      <source>One GeoPackage with the plan, its layers and its settings, to update or hand over.</source>
      <translation>Un GeoPackage con el plan, sus capas y sus ajustes, para actualizarlo o entregarlo.</translation>
    </message>
    <message>
      <source>Routes of the plan</source>
      <translation>Rutas del plan</translation>
    </message>
    <message>
      <source>The Routes layer of a plan, temporary or saved.</source>
      <translation>La capa Rutas de un plan, temporal o guardada.</translation>
    </message>
    <message>
      <source>Stops of the plan</source>
      <translation>Paradas del plan</translation>
    </message>
    <message>
      <source>The Stops layer of the same plan.</source>
      <translation>La capa Paradas del mismo plan.</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Rutas</translation>
    </message>
    <message>
      <source>A line for each trip.</source>
      <translation>Una línea por viaje.</translation>
    </message>
    <message>
      <source>Stops</source>
      <translation>Paradas</translation>
    </message>
    <message>
      <source>A point for each delivery, where the vehicle stops.</source>
      <translation>Un punto por cada entrega, donde se detiene el vehículo.</translation>
    </message>
    <message>
      <source>Unserved</source>
      <translation>Sin atender</translation>
    </message>
    <message>
      <source>Every other incident, with the reason and the remedy.</source>
      <translation>Los demás incidentes, con el motivo y la solución.</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>Recorridos</translation>
    </message>
    <message>
      <source>Each trip cut into short lines with times, for the Temporal Controller.</source>
      <translation>Cada viaje dividido en líneas cortas con horas, para el controlador temporal.</translation>
    </message>
    <message>
      <source>Distance (km)</source>
      <translation>Distancia (km)</translation>
    </message>
    <message>
      <source>Energy (Wh)</source>
      <translation>Energía (Wh)</translation>
    </message>
    <message>
      <source>Mean arrival, weighted by priority (min)</source>
      <translation>Llegada media, ponderada por prioridad (min)</translation>
    </message>
    <message>
      <source>Incidents unserved</source>
      <translation>Incidentes sin atender</translation>
    </message>
    <message>
      <source>Proven lower bound on the objective</source>
      <translation>Cota inferior demostrada del objetivo</translation>
    </message>
    <message>
      <source>Plan rescue routes</source>
      <translation>Planificar rutas de rescate</translation>
    </message>
    <message>
      <source>Decides which drone or ground vehicle serves which incident, in what order and by what path.</source>
      <translation>Decide qué dron o vehículo terrestre atiende cada incidente, en qué orden y por qué trayecto.</translation>
    </message>
    <message>
      <source>Choose the incidents, a base and the damage. The layers may be in any CRS.</source>
      <translation>Elija los incidentes, una base y los daños. Las capas pueden estar en cualquier SRC.</translation>
    </message>
    <message>
      <source>Check speed, range and payload under Advanced Parameters. By default a drone makes 60 km/h for 15 km with 5 kg, and a ground vehicle 30 km/h for 25 km with 50 kg.</source>
      <translation>Revise la velocidad, la autonomía y la carga útil en Parámetros avanzados. Por defecto, un dron va a 60 km/h durante 15 km con 5 kg, y un vehículo terrestre a 30 km/h durante 25 km con 50 kg.</translation>
    </message>
    <message>
      <source>Every incident ends up in Stops or in Unserved, which says why and what to do.</source>
      <translation>Todo incidente queda en Paradas o en Sin atender, que indica por qué y qué hacer.</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Versión</translation>
    </message>
    <message>
      <source>The plan would not be kept. Give {ROUTES} or {OPERATION}.</source>
      <translation>El plan no se guardaría. Indique {ROUTES} u {OPERATION}.</translation>
    </message>
    <message>
      <source>"{file}" held an operation already. This plan starts afresh, without its news. To go on with that operation, restore version {number}.</source>
      <translation>"{file}" ya contenía una operación. Este plan empieza de cero, sin sus novedades. Para seguir con aquella operación, restaure la versión {number}.</translation>
    </message>
    <message>
      <source>Re-plan</source>
      <translation>Replanificar</translation>
    </message>
    <message>
      <source>Updates a plan for new or cancelled incidents, new damage or lost vehicles.</source>
      <translation>Actualiza un plan ante incidentes nuevos o cancelados, nuevos daños o vehículos perdidos.</translation>
    </message>
    <message>
      <source>Give the previous routes and stops, the present minute, and all the layers and settings as they stand now. Incidents are matched by id, and one that is no longer in the layer is cancelled.</source>
      <translation>Indique las rutas y paradas anteriores, el minuto actual y todas las capas y ajustes tal como están ahora. Los incidentes se emparejan por id; el que ya no está en la capa se cancela.</translation>
    </message>
    <message>
      <source>The past stays as it was. A vehicle under way goes on with the range and cargo that it has left; one that cannot get home is reported as stranded.</source>
      <translation>El pasado no cambia. Un vehículo en marcha sigue con la autonomía y la carga que le quedan; el que no puede volver se notifica como varado.</translation>
    </message>
    <message>
      <source>Minutes since the start of the plan.</source>
      <translation>Minutos desde el inicio del plan.</translation>
    </message>
    <message>
      <source>Lost vehicles</source>
      <translation>Vehículos perdidos</translation>
    </message>
    <message>
      <source>Names from the vehicle field, separated by commas. Later re-plans remember them.</source>
      <translation>Nombres del campo vehicle, separados por comas. Las replanificaciones posteriores los recuerdan.</translation>
    </message>
    <message>
      <source>Least gain for new orders (%)</source>
      <translation>Mejora mínima para nuevas órdenes (%)</translation>
    </message>
    <message>
      <source>Incidents move to another crew only if that serves more, or gains this much.</source>
      <translation>Los incidentes pasan a otro equipo solo si así se atienden más, o se gana al menos esto.</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Cambios</translation>
    </message>
    <message>
      <source>A row for each incident whose vehicle has changed.</source>
      <translation>Una fila por incidente cuyo vehículo ha cambiado.</translation>
    </message>
    <message>
      <source>{START_TIME} is not used: a re-plan keeps the start of the previous plan.</source>
      <translation>No se usa {START_TIME}: una replanificación conserva el inicio del plan anterior.</translation>
    </message>
    <message>
      <source>Changed assignments: {count}.</source>
      <translation>Asignaciones cambiadas: {count}.</translation>
    </message>
    <message>
      <source>Restore a version of an operation</source>
      <translation>Restaurar una versión de una operación</translation>
    </message>
    <message>
      <source>Makes an earlier plan the current one again, with the news and settings as they then stood. It gets a new number, so no version is lost.</source>
      <translation>Vuelve a hacer vigente un plan anterior, con las novedades y los ajustes de entonces. Recibe un número nuevo, así que no se pierde ninguna versión.</translation>
    </message>
    <message>
      <source>The number of the version to go back to. The first plan is 1.</source>
      <translation>El número de la versión a la que volver. El primer plan es el 1.</translation>
    </message>
    <message>
      <source>Generate a test scenario</source>
      <translation>Generar un escenario de prueba</translation>
    </message>
    <message>
      <source>Makes the synthetic scene of the published method at any place and size: a square with one base at its centre, round obstacles, and incidents scattered at random.</source>
      <translation>Crea la escena sintética del método publicado en cualquier lugar y tamaño: un cuadrado con una base en el centro, obstáculos redondos e incidentes repartidos al azar.</translation>
    </message>
    <message>
      <source>Number of incidents</source>
      <translation>Número de incidentes</translation>
    </message>
    <message>
      <source>Scattered over the square, outside the obstacles.</source>
      <translation>Repartidos por el cuadrado, fuera de los obstáculos.</translation>
    </message>
    <message>
      <source>Number of obstacles</source>
      <translation>Número de obstáculos</translation>
    </message>
    <message>
      <source>Circles 0.5 to 1.5 km across in a 20 km square, and to scale.</source>
      <translation>Círculos de 0,5 a 1,5 km de diámetro en un cuadrado de 20 km, y a escala en otros.</translation>
    </message>
    <message>
      <source>Side of the square (km)</source>
      <translation>Lado del cuadrado (km)</translation>
    </message>
    <message>
      <source>The paper uses 20.</source>
      <translation>El artículo usa 20.</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <source>The same seed gives the same scene.</source>
      <translation>La misma semilla da la misma escena.</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Centro</translation>
    </message>
    <message>
      <source>Where the base is.</source>
      <translation>Donde está la base.</translation>
    </message>
    <message>
      <source>Synthetic points.</source>
      <translation>Puntos sintéticos.</translation>
    </message>
    <message>
      <source>Synthetic circles.</source>
      <translation>Círculos sintéticos.</translation>
    </message>
    <message>
      <source>The one base.</source>
      <translation>La única base.</translation>
    </message>
    <message>
      <source>{CENTRE} is not on Earth. Write it as 13.28,42.63 [EPSG:4326], longitude first.</source>
      <translation>{CENTRE} no está en la Tierra. Escríbalo como 13.28,42.63 [EPSG:4326], con la longitud primero.</translation>
    </message>
    <message>
      <source>Synthetic scenario</source>
      <translation>Escenario sintético</translation>
    </message>
    <message>
      <source>Unset: as it was.</source>
      <translation>Sin definir: como estaba.</translation>
    </message>
    <message>
      <source>Off or unset: as it was.</source>
      <translation>Desactivado o sin definir: como estaba.</translation>
    </message>
    <message>
      <source>Of the new incidents. Unset: the field chosen for the plan, else the one of the usual name.</source>
      <translation>De los incidentes nuevos. Sin definir: el campo elegido para el plan o, si no, el del nombre habitual.</translation>
    </message>
    <message>
      <source>Update an operation</source>
      <translation>Actualizar una operación</translation>
    </message>
    <message>
      <source>Plans an operation again from the present minute, and saves that as its next version.</source>
      <translation>Vuelve a planificar una operación desde el minuto actual y lo guarda como su siguiente versión.</translation>
    </message>
    <message>
      <source>Give only the news. Earlier news and all settings stay as they were. Each layer is read as it stands now if it is still there, and else from its copy in the operation.</source>
      <translation>Indique solo las novedades. Las anteriores y todos los ajustes se mantienen. Cada capa se lee tal como está ahora si sigue existiendo y, si no, de su copia en la operación.</translation>
    </message>
    <message>
      <source>Incident ids, separated by commas.</source>
      <translation>Ids de incidentes, separados por comas.</translation>
    </message>
    <message>
      <source>Vehicle names, separated by commas.</source>
      <translation>Nombres de vehículos, separados por comas.</translation>
    </message>
    <message>
      <source>Late vehicles</source>
      <translation>Vehículos retrasados</translation>
    </message>
    <message>
      <source>Minutes behind the current plan, as in uav-1:12, ugv-2:5.</source>
      <translation>Minutos de retraso sobre el plan vigente, como en uav-1:12, ugv-2:5.</translation>
    </message>
    <message>
      <source>Cancelled incidents</source>
      <translation>Incidentes cancelados</translation>
    </message>
    <message>
      <source>Failed deliveries</source>
      <translation>Entregas fallidas</translation>
    </message>
    <message>
      <source>Assigned incidents</source>
      <translation>Incidentes asignados</translation>
    </message>
    <message>
      <source>Each incident with the vehicle that must serve it, as in I7:uav-2. I7: alone clears that.</source>
      <translation>Cada incidente con el vehículo que debe atenderlo, como en I7:uav-2. I7: solo lo anula.</translation>
    </message>
    <message>
      <source>New incidents</source>
      <translation>Nuevos incidentes</translation>
    </message>
    <message>
      <source>One with the id of a known incident, and at its place, corrects it.</source>
      <translation>Uno con el id de un incidente conocido, y en su lugar, lo corrige.</translation>
    </message>
    <message>
      <source>New damage</source>
      <translation>Daños nuevos</translation>
    </message>
    <message>
      <source>Polygons, lines or points, such as a road block.</source>
      <translation>Polígonos, líneas o puntos, como un corte de carretera.</translation>
    </message>
    <message>
      <source>New no-fly zones</source>
      <translation>Nuevas zonas de exclusión aérea</translation>
    </message>
    <message>
      <source>They join those that the operation has.</source>
      <translation>Se suman a las que tiene la operación.</translation>
    </message>
    <message>
      <source>New fleet table</source>
      <translation>Nueva tabla de flota</translation>
    </message>
    <message>
      <source>The whole fleet, in place of the one before.</source>
      <translation>Toda la flota, en lugar de la anterior.</translation>
    </message>
    <message>
      <source>Rescue Planner panel</source>
      <translation>Panel de Rescue Planner</translation>
    </message>
    <message>
      <source>Open an operation…</source>
      <translation>Abrir una operación…</translation>
    </message>
    <message>
      <source>Load the sample event (synthetic)</source>
      <translation>Cargar el suceso de ejemplo (sintético)</translation>
    </message>
    <message>
      <source>No vehicle has left yet</source>
      <translation>Aún no ha salido ningún vehículo</translation>
    </message>
    <message>
      <source>Open the page</source>
      <translation>Abrir la página</translation>
    </message>
    <message>
      <source>Add as layers</source>
      <translation>Añadir como capas</translation>
    </message>
    <message>
      <source>Tries real plans with vehicles moved, a forward base, one more vehicle and so on.</source>
      <translation>Prueba planes reales con vehículos trasladados, una base avanzada, un vehículo más, etc.</translation>
    </message>
    <message>
      <source>Apply…</source>
      <translation>Aplicar…</translation>
    </message>
    <message>
      <source>The plan is made again from the present minute, so its figures may differ.</source>
      <translation>El plan se rehace desde el minuto actual, por lo que sus cifras pueden ser distintas.</translation>
    </message>
    <message>
      <source>The way of the vehicles to their new base is not planned.</source>
      <translation>El camino de los vehículos hasta su nueva base no se planifica.</translation>
    </message>
    <message>
      <source>No vehicle has left, so its trips are timed from the start of the operation, {time}.</source>
      <translation>No ha salido ningún vehículo, así que sus viajes se cuentan desde el inicio de la operación, {time}.</translation>
    </message>
    <message>
      <source>The operation has changed since this advice. Ask for advice again.</source>
      <translation>La operación ha cambiado desde este consejo. Pida consejo de nuevo.</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>Preparar</translation>
    </message>
    <message>
      <source>Follow</source>
      <translation>Seguir</translation>
    </message>
    <message>
      <source>React</source>
      <translation>Actuar</translation>
    </message>
    <message>
      <source>Hand over</source>
      <translation>Entregar</translation>
    </message>
    <message>
      <source>What the project kept of this panel cannot be read. Set it up again.</source>
      <translation>No se puede leer lo que el proyecto guardó de este panel. Prepárelo de nuevo.</translation>
    </message>
    <message>
      <source>No operation is open</source>
      <translation>Ninguna operación abierta</translation>
    </message>
    <message>
      <source>Restore an earlier version</source>
      <translation>Restaurar una versión anterior</translation>
    </message>
    <message>
      <source>lost</source>
      <translation>perdido</translation>
    </message>
    <message>
      <source>stranded</source>
      <translation>varado</translation>
    </message>
    <message>
      <source>Find an incident or a vehicle</source>
      <translation>Buscar un incidente o un vehículo</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Hora</translation>
    </message>
    <message>
      <source>Battery</source>
      <translation>Batería</translation>
    </message>
    <message>
      <source>What is left on landing.</source>
      <translation>Lo que queda al aterrizar.</translation>
    </message>
    <message>
      <source>Unserved: {count}</source>
      <translation>Sin atender: {count}</translation>
    </message>
    <message>
      <source>has had {load:g} kg</source>
      <translation>ha recibido {load:g} kg</translation>
    </message>
    <message>
      <source>idle</source>
      <translation>libre</translation>
    </message>
    <message>
      <source>{vehicle}, of the base {base}.</source>
      <translation>{vehicle}, de la base {base}.</translation>
    </message>
    <message>
      <source>{vehicle} stays at its base until {time}.</source>
      <translation>{vehicle} se queda en su base hasta las {time}.</translation>
    </message>
    <message>
      <source>Waits at its base</source>
      <translation>Espera en su base</translation>
    </message>
    <message>
      <source>On {carrier}</source>
      <translation>En {carrier}</translation>
    </message>
    <message>
      <source>Sortie {trip}</source>
      <translation>Salida {trip}</translation>
    </message>
    <message>
      <source>Trip {trip}</source>
      <translation>Viaje {trip}</translation>
    </message>
    <message>
      <source>It takes off from {carrier}.</source>
      <translation>Despega de {carrier}.</translation>
    </message>
    <message>
      <source>It carries {drones}.</source>
      <translation>Lleva a {drones}.</translation>
    </message>
    <message>
      <source>Launch site {site}</source>
      <translation>Punto de lanzamiento {site}</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}</source>
      <translation>{vehicle}, viaje {trip}</translation>
    </message>
    <message>
      <source>{incident}: {vehicle} arrives at {time} with {load:g} kg.</source>
      <translation>{incident}: {vehicle} llega a las {time} con {load:g} kg.</translation>
    </message>
    <message>
      <source>That is {minutes:.1f} min after its deadline.</source>
      <translation>Son {minutes:.1f} min después de su plazo.</translation>
    </message>
    <message>
      <source>The incident's earliest time is {time}.</source>
      <translation>Hora más temprana del incidente: {time}.</translation>
    </message>
    <message>
      <source>It waits there until {time}, so as not to be early at {incident}.</source>
      <translation>Espera allí hasta las {time}, para no llegar antes de tiempo a {incident}.</translation>
    </message>
    <message>
      <source>Open the briefing</source>
      <translation>Abrir el informe</translation>
    </message>
    <message>
      <source>To print (PDF)</source>
      <translation>Imprimir (PDF)</translation>
    </message>
    <message>
      <source>For phones</source>
      <translation>Para móviles</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Crew sheets</source>
      <translation>Hojas de los equipos</translation>
    </message>
    <message>
      <source>The next shift</source>
      <translation>El turno siguiente</translation>
    </message>
    <message>
      <source>Show the folder</source>
      <translation>Mostrar la carpeta</translation>
    </message>
    <message>
      <source>All vehicles</source>
      <translation>Todos los vehículos</translation>
    </message>
    <message>
      <source>This one file holds the whole operation: {path}</source>
      <translation>Este único archivo contiene toda la operación: {path}</translation>
    </message>
    <message>
      <source>Tick at least one format.</source>
      <translation>Marque al menos un formato.</translation>
    </message>
    <message>
      <source>The layout is under Project &gt; Layouts.</source>
      <translation>La composición está en Proyecto &gt; Composiciones.</translation>
    </message>
    <message>
      <source>The folder "{folder}" cannot be made: {problem}. Choose another place.</source>
      <translation>No se puede crear la carpeta «{folder}»: {problem}. Elija otro lugar.</translation>
    </message>
    <message>
      <source>Saved in {path}</source>
      <translation>Guardado en {path}</translation>
    </message>
    <message>
      <source>Choose a file</source>
      <translation>Elija un archivo</translation>
    </message>
    <message>
      <source>Esc cancels.</source>
      <translation>Esc cancela.</translation>
    </message>
    <message>
      <source>Click at least {count} points. Esc cancels.</source>
      <translation>Marque al menos {count} puntos. Esc cancela.</translation>
    </message>
    <message>
      <source>That place has no longitude and latitude. Give the project a CRS, and try again.</source>
      <translation>Ese lugar no tiene longitud ni latitud. Asigne un SRC al proyecto y repita.</translation>
    </message>
    <message>
      <source>Version {version}: {served} served, {unserved} unserved.</source>
      <translation>Versión {version}: {served} atendidos, {unserved} sin atender.</translation>
    </message>
    <message>
      <source>Unserved, with a part of the load delivered: {count}.</source>
      <translation>Sin atender, con parte de la carga entregada: {count}.</translation>
    </message>
    <message>
      <source>Last vehicle back at {time}.</source>
      <translation>El último vehículo vuelve a las {time}.</translation>
    </message>
    <message>
      <source>Reached after their deadline: {count}.</source>
      <translation>Alcanzados fuera de plazo: {count}.</translation>
    </message>
    <message>
      <source>Left for lack of time: {count}.</source>
      <translation>Sin atender por falta de tiempo: {count}.</translation>
    </message>
    <message>
      <source>Vehicles off duty: {count}.</source>
      <translation>Vehículos fuera de horario: {count}.</translation>
    </message>
    <message>
      <source>Loads in parts: {count}.</source>
      <translation>Cargas en partes: {count}.</translation>
    </message>
    <message>
      <source>Example figures: {names}. Check them against your own vehicles.</source>
      <translation>Cifras de ejemplo: {names}. Compárelas con sus propios vehículos.</translation>
    </message>
    <message>
      <source>Fleet table</source>
      <translation>Tabla de flota</translation>
    </message>
    <message>
      <source>Tell the crews: {count}</source>
      <translation>Avisar a los equipos: {count}</translation>
    </message>
    <message>
      <source>Enlarge…</source>
      <translation>Ampliar…</translation>
    </message>
    <message>
      <source>Tick it when the crew has been told.</source>
      <translation>Márquelo cuando haya avisado al equipo.</translation>
    </message>
    <message>
      <source>No crew's orders have changed.</source>
      <translation>No han cambiado las órdenes de ningún equipo.</translation>
    </message>
    <message>
      <source>Not ticked before this update: {vehicles}. If they were not told, give them new sheets.</source>
      <translation>Sin marcar antes de esta actualización: {vehicles}. Si no se les avisó, entrégueles hojas nuevas.</translation>
    </message>
    <message>
      <source>By the clock</source>
      <translation>Según el reloj</translation>
    </message>
    <message>
      <source>Minute ({time})</source>
      <translation>Minuto ({time})</translation>
    </message>
    <message>
      <source>The minute was set by hand, and is {minutes:.0f} min behind the clock.</source>
      <translation>El minuto se fijó a mano y va {minutes:.0f} min por detrás del reloj.</translation>
    </message>
    <message>
      <source>{news}: that layer has left the project. Take this news back, and give it again.</source>
      <translation>{news}: esa capa ya no está en el proyecto. Retire esta novedad e indíquela de nuevo.</translation>
    </message>
    <message>
      <source>Road blocks</source>
      <translation>Cortes de carretera</translation>
    </message>
    <message>
      <source>Not yet in the plan</source>
      <translation>Aún no está en el plan</translation>
    </message>
    <message>
      <source>Times…</source>
      <translation>Horas…</translation>
    </message>
    <message>
      <source>Take back</source>
      <translation>Retirar</translation>
    </message>
    <message>
      <source>Click the place of the incident.</source>
      <translation>Haga clic en el lugar del incidente.</translation>
    </message>
    <message>
      <source>Click on each side of the road, then right-click.</source>
      <translation>Haga clic a cada lado de la carretera y luego clic derecho.</translation>
    </message>
    <message>
      <source>Click the corners of the zone, then right-click.</source>
      <translation>Marque las esquinas de la zona y luego clic derecho.</translation>
    </message>
    <message>
      <source>New incident</source>
      <translation>Nuevo incidente</translation>
    </message>
    <message>
      <source>Vehicle lost</source>
      <translation>Vehículo perdido</translation>
    </message>
    <message>
      <source>Road block</source>
      <translation>Vía cortada</translation>
    </message>
    <message>
      <source>Vehicle late</source>
      <translation>Con retraso</translation>
    </message>
    <message>
      <source>No-fly zone</source>
      <translation>Zona sin vuelo</translation>
    </message>
    <message>
      <source>Delivery failed</source>
      <translation>Entrega fallida</translation>
    </message>
    <message>
      <source>Damage layer</source>
      <translation>Capa de daños</translation>
    </message>
    <message>
      <source>Cancel incident</source>
      <translation>Anular incidente</translation>
    </message>
    <message>
      <source>New wind</source>
      <translation>Nuevo viento</translation>
    </message>
    <message>
      <source>Assign incident</source>
      <translation>Asignar incidente</translation>
    </message>
    <message>
      <source>{vehicle} is lost</source>
      <translation>{vehicle} se ha perdido</translation>
    </message>
    <message>
      <source>{vehicle} is {minutes} min late</source>
      <translation>{vehicle} lleva {minutes} min de retraso</translation>
    </message>
    <message>
      <source>Minutes behind the plan</source>
      <translation>Minutos de retraso sobre el plan</translation>
    </message>
    <message>
      <source>1, most urgent</source>
      <translation>1, lo más urgente</translation>
    </message>
    <message>
      <source>5, least urgent</source>
      <translation>5, lo menos urgente</translation>
    </message>
    <message>
      <source>Any vehicle</source>
      <translation>Cualquier vehículo</translation>
    </message>
    <message>
      <source>Drone</source>
      <translation>Dron</translation>
    </message>
    <message>
      <source>Ground vehicle</source>
      <translation>Vehículo terrestre</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>sin definir</translation>
    </message>
    <message>
      <source>Not before</source>
      <translation>No antes de</translation>
    </message>
    <message>
      <source>There is already an incident "{taken}", so the new one is called "{name}".</source>
      <translation>Ya existe un incidente «{taken}», así que el nuevo se llama «{name}».</translation>
    </message>
    <message>
      <source>New incident {id}: priority {priority}, {demand_kg:g} kg</source>
      <translation>Nuevo incidente {id}: prioridad {priority}, {demand_kg:g} kg</translation>
    </message>
    <message>
      <source>not before {time}</source>
      <translation>no antes de las {time}</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <source>Load (kg)</source>
      <translation>Carga (kg)</translation>
    </message>
    <message>
      <source>Due within (min)</source>
      <translation>Plazo desde ahora (min)</translation>
    </message>
    <message>
      <source>Needs</source>
      <translation>Requiere</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>Id</translation>
    </message>
    <message>
      <source>That block crosses no road. Take it back, and draw it right across the road.</source>
      <translation>Ese corte no cruza ninguna carretera. Retírelo y dibújelo de lado a lado de la carretera.</translation>
    </message>
    <message>
      <source>In force from</source>
      <translation>En vigor desde</translation>
    </message>
    <message>
      <source>In force until</source>
      <translation>En vigor hasta</translation>
    </message>
    <message>
      <source>The zone's end must be after its start, and still to come. Its times were not changed.</source>
      <translation>El fin de la zona debe ser posterior a su inicio y estar aún por llegar. Sus horas no se han cambiado.</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>Desde un archivo…</translation>
    </message>
    <message>
      <source>Damage in "{layer}"</source>
      <translation>Daños de «{layer}»</translation>
    </message>
    <message>
      <source>Wind of {speed:g} m/s from {bearing:g}°</source>
      <translation>Viento de {speed:g} m/s desde {bearing:g}°</translation>
    </message>
    <message>
      <source>The delivery to {incident} failed</source>
      <translation>La entrega a {incident} falló</translation>
    </message>
    <message>
      <source>{incident} is cancelled</source>
      <translation>{incident} queda anulado</translation>
    </message>
    <message>
      <source>{incident} goes to: {vehicle}</source>
      <translation>{incident} se asigna a: {vehicle}</translation>
    </message>
    <message>
      <source>"{incident}" is not in the list. Choose one.</source>
      <translation>«{incident}» no está en la lista. Elija uno.</translation>
    </message>
    <message>
      <source>Incident</source>
      <translation>Incidente</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <translation>Vehículo</translation>
    </message>
    <message>
      <source>Update now</source>
      <translation>Actualizar ahora</translation>
    </message>
    <message>
      <source>The run failed. See the Processing tab of the Log Messages panel.</source>
      <translation>La ejecución falló. Vea la pestaña Procesos del panel de mensajes de registro.</translation>
    </message>
    <message>
      <source>Add a vehicle</source>
      <translation>Añadir vehículo</translation>
    </message>
    <message>
      <source>Load a table</source>
      <translation>Cargar tabla</translation>
    </message>
    <message>
      <source>The fleet is empty. Add a vehicle.</source>
      <translation>La flota está vacía. Añada un vehículo.</translation>
    </message>
    <message>
      <source>Number at each base</source>
      <translation>Número en cada base</translation>
    </message>
    <message>
      <source>{name}, carries {count}</source>
      <translation>{name}, transporta {count}</translation>
    </message>
    <message>
      <source>{name} (example)</source>
      <translation>{name} (ejemplo)</translation>
    </message>
    <message>
      <source>Click to see and change its figures.</source>
      <translation>Haga clic para ver y cambiar sus cifras.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>from</source>
      <translation>desde</translation>
    </message>
    <message>
      <source>until</source>
      <translation>hasta</translation>
    </message>
    <message>
      <source>default</source>
      <translation>por defecto</translation>
    </message>
    <message>
      <source>I have checked these figures</source>
      <translation>He comprobado estas cifras</translation>
    </message>
    <message>
      <source>Hours (14:05, or minutes)</source>
      <translation>Horario (14:05, o minutos)</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Clase</translation>
    </message>
    <message>
      <source>Only at the base named</source>
      <translation>Solo en la base llamada</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>Velocidad (km/h)</translation>
    </message>
    <message>
      <source>Payload (kg)</source>
      <translation>Carga útil (kg)</translation>
    </message>
    <message>
      <source>Range of a trip (km)</source>
      <translation>Alcance de un viaje (km)</translation>
    </message>
    <message>
      <source>Reload time (min)</source>
      <translation>Tiempo de recarga (min)</translation>
    </message>
    <message>
      <source>Most trips for a vehicle</source>
      <translation>Máximo de viajes por vehículo</translation>
    </message>
    <message>
      <source>Energy (Wh/km)</source>
      <translation>Energía (Wh/km)</translation>
    </message>
    <message>
      <source>Drones that it can carry</source>
      <translation>Drones que puede llevar</translation>
    </message>
    <message>
      <source>Start of its hours</source>
      <translation>Inicio de su horario</translation>
    </message>
    <message>
      <source>End of its hours</source>
      <translation>Fin de su horario</translation>
    </message>
    <message>
      <source>Minutes aloft, empty</source>
      <translation>Minutos de vuelo, sin carga</translation>
    </message>
    <message>
      <source>Minutes aloft, fully loaded</source>
      <translation>Minutos de vuelo, a plena carga</translation>
    </message>
    <message>
      <source>Battery reserve (%)</source>
      <translation>Reserva de batería (%)</translation>
    </message>
    <message>
      <source>Climb (m/s)</source>
      <translation>Ascenso (m/s)</translation>
    </message>
    <message>
      <source>Descent (m/s)</source>
      <translation>Descenso (m/s)</translation>
    </message>
    <message>
      <source>Drop height (m)</source>
      <translation>Altura de entrega (m)</translation>
    </message>
    <message>
      <source>Strongest wind (m/s)</source>
      <translation>Viento máximo (m/s)</translation>
    </message>
    <message>
      <source>Battery (Wh)</source>
      <translation>Batería (Wh)</translation>
    </message>
    <message>
      <source>Delivery drone</source>
      <translation>Dron de reparto</translation>
    </message>
    <message>
      <source>Off-road truck</source>
      <translation>Camión todoterreno</translation>
    </message>
    <message>
      <source>Ground robot</source>
      <translation>Robot terrestre</translation>
    </message>
    <message>
      <source>"{layer}" is no fleet table: it needs rows, and a column named kind.</source>
      <translation>«{layer}» no es una tabla de flota: necesita filas y una columna llamada kind.</translation>
    </message>
    <message>
      <source>Other barriers</source>
      <translation>Otras barreras</translation>
    </message>
    <message>
      <source>Click the place of the base.</source>
      <translation>Haga clic en el lugar de la base.</translation>
    </message>
    <message>
      <source>Click a base</source>
      <translation>Marcar una base</translation>
    </message>
    <message>
      <source>Layers not used: {layers}.</source>
      <translation>Capas sin usar: {layers}.</translation>
    </message>
    <message>
      <source>Choose the layer of the incidents.</source>
      <translation>Elija la capa de los incidentes.</translation>
    </message>
    <message>
      <source>Choose a layer of bases, or click a base on the map.</source>
      <translation>Elija una capa de bases o marque una base en el mapa.</translation>
    </message>
    <message>
      <source>Clicked: {count}</source>
      <translation>Marcadas: {count}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sin límite</translation>
    </message>
    <message>
      <source>by its name</source>
      <translation>por su nombre</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Ahora</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>Más ajustes</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Planificar</translation>
    </message>
    <message>
      <source>Vehicles at each base</source>
      <translation>Vehículos en cada base</translation>
    </message>
    <message>
      <source>Another file…</source>
      <translation>Otro archivo…</translation>
    </message>
    <message>
      <source>Plan a new operation</source>
      <translation>Planificar una operación nueva</translation>
    </message>
    <message>
      <source>It will be saved in {place}</source>
      <translation>Se guardará en {place}</translation>
    </message>
    <message>
      <source>Stop and keep the best so far</source>
      <translation>Parar y conservar el mejor plan</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Details…</source>
      <translation>Detalles…</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was changed.</source>
      <translation>Cancelado. No se ha cambiado nada.</translation>
    </message>
    <message>
      <source>Warnings: {count}</source>
      <translation>Avisos: {count}</translation>
    </message>
    <message>
      <source>Not done</source>
      <translation>No realizado</translation>
    </message>
    <message>
      <source>Version {number}, for {time}: {served} served. {news}</source>
      <translation>Versión {number}, para las {time}: {served} atendidos. {news}</translation>
    </message>
    <message>
      <source>All later news is undone, also lost vehicles and new hazards. The present version stays in the file.</source>
      <translation>Se deshacen todas las novedades posteriores, también los vehículos perdidos y los nuevos peligros. La versión actual queda en el archivo.</translation>
    </message>
    <message>
      <source>off duty</source>
      <translation>fuera de horario</translation>
    </message>
    <message>
      <source>from {time} on</source>
      <translation>desde {time}</translation>
    </message>
    <message>
      <source>Its hours ended at {time}.</source>
      <translation>Su horario terminó a las {time}.</translation>
    </message>
    <message>
      <source>Its hours begin at {time}.</source>
      <translation>Su horario empieza a las {time}.</translation>
    </message>
    <message>
      <source>It must be back by {time}.</source>
      <translation>Debe estar de vuelta a las {time} como muy tarde.</translation>
    </message>
    <message>
      <source>"{label}"</source>
      <translation>"{label}"</translation>
    </message>
    <message>
      <source>Sample event (synthetic)</source>
      <translation>Suceso de ejemplo (sintético)</translation>
    </message>
    <message>
      <source>"{layer}" is read from its source as it stands now: {place}</source>
      <translation>"{layer}" se lee de su origen tal como está ahora: {place}</translation>
    </message>
    <message>
      <source>The source of "{layer}" cannot be read, so the copy in the operation is used. {error}</source>
      <translation>No se puede leer el origen de "{layer}", así que se usa la copia de la operación. {error}</translation>
    </message>
    <message>
      <source>The source of "{layer}" is not there, so the copy in the operation is used.</source>
      <translation>El origen de "{layer}" no está, así que se usa la copia de la operación.</translation>
    </message>
    <message>
      <source>It has no heights at the bases.</source>
      <translation>No tiene alturas en las bases.</translation>
    </message>
    <message>
      <source>"{layer}" is now read from {place}, and differs from its copy. Check that it is the latest.</source>
      <translation>"{layer}" se lee ahora de {place} y difiere de su copia. Compruebe que es la más reciente.</translation>
    </message>
    <message>
      <source>{count} features have been added to "{layer}" in the operation, and count as news.</source>
      <translation>Se han añadido {count} objetos a "{layer}" en la operación, y cuentan como novedades.</translation>
    </message>
    <message>
      <source>"{layer}" in the operation only shows a copy. Its changed features do not count, and the next version puts them back. Change the source, or give the change as news.</source>
      <translation>"{layer}" en la operación solo muestra una copia. Sus objetos modificados no cuentan, y la siguiente versión los restablece. Cambie el origen o indique el cambio como novedad.</translation>
    </message>
    <message>
      <source>Another run has changed the operation "{file}" meanwhile, so this one is not saved. Run it again.</source>
      <translation>Otra ejecución ha cambiado entretanto la operación "{file}", así que esta no se guarda. Ejecútela de nuevo.</translation>
    </message>
    <message>
      <source>Operation "{file}", version {number}.</source>
      <translation>Operación "{file}", versión {number}.</translation>
    </message>
    <message>
      <source>it has no layer "{layer}"</source>
      <translation>no tiene la capa "{layer}"</translation>
    </message>
    <message>
      <source>it is locked</source>
      <translation>está bloqueado</translation>
    </message>
    <message>
      <source>its folder is not writable</source>
      <translation>su carpeta no admite escritura</translation>
    </message>
    <message>
      <source>Part of it is damaged: {error}</source>
      <translation>Una parte está dañada: {error}</translation>
    </message>
    <message>
      <source>It does not open as it did.</source>
      <translation>No se abre como antes.</translation>
    </message>
    <message>
      <source>"{layer}" was a selection, so the copy in the operation is used.</source>
      <translation>"{layer}" era una selección, así que se usa la copia de la operación.</translation>
    </message>
    <message>
      <source>the project</source>
      <translation>el proyecto</translation>
    </message>
    <message>
      <source>"{layer}" in {place} has nothing in common with the layer of the operation, so it is not used. If it holds news, give it as such.</source>
      <translation>"{layer}" en {place} no tiene nada en común con la capa de la operación, así que no se usa. Si contiene novedades, indíquela como tal.</translation>
    </message>
    <message>
      <source>The operation "{file}" cannot be read ({error}). Close it elsewhere, or use another copy of it.</source>
      <translation>No se puede leer la operación "{file}" ({error}). Ciérrela en otros programas o use otra copia.</translation>
    </message>
    <message>
      <source>"{file}" is not an operation. Choose the file that "Plan rescue routes" wrote as its Operation.</source>
      <translation>"{file}" no es una operación. Elija el archivo que "Planificar rutas de rescate" escribió como Operación.</translation>
    </message>
    <message>
      <source>The operation "{file}" does not exist. Choose its file again.</source>
      <translation>La operación "{file}" no existe. Elija su archivo de nuevo.</translation>
    </message>
    <message>
      <source>The operation "{file}" has the newer format {found}, and this release reads up to {known}. Update Rescue Planner.</source>
      <translation>La operación "{file}" tiene el formato más reciente {found}, y esta versión lee hasta el {known}. Actualice Rescue Planner.</translation>
    </message>
    <message>
      <source>The operation "{file}" has no version {number}. Choose one from {first} to {last}.</source>
      <translation>La operación "{file}" no tiene la versión {number}. Elija una de {first} a {last}.</translation>
    </message>
    <message>
      <source>You</source>
      <translation>Usted</translation>
    </message>
    <message>
      <source>{sheet} · page {page}</source>
      <translation>{sheet} · página {page}</translation>
    </message>
    <message>
      <source>The plan was made with layers that have left the project. Choose them again: {parameters}.</source>
      <translation>El plan se hizo con capas que ya no están en el proyecto. Vuelva a elegirlas: {parameters}.</translation>
    </message>
    <message>
      <source>{name}, version {version}</source>
      <translation>{name}, versión {version}</translation>
    </message>
    <message>
      <source>{layer} (news)</source>
      <translation>{layer} (novedades)</translation>
    </message>
    <message>
      <source>{layer} (copy)</source>
      <translation>{layer} (copia)</translation>
    </message>
    <message>
      <source>"{layer}" cannot be opened from {file}.</source>
      <translation>No se puede abrir «{layer}» desde {file}.</translation>
    </message>
    <message>
      <source>QGIS cannot transform from {source} to {target}. Give the layer a CRS on Earth.</source>
      <translation>QGIS no puede transformar de {source} a {target}. Asigne a la capa un SRC terrestre.</translation>
    </message>
    <message>
      <source>"{layer}" is the first layer of its file. These are left out: {layers}. Give them too.</source>
      <translation>«{layer}» es la primera capa de su archivo. Se omiten estas: {layers}. Indíquelas también.</translation>
    </message>
    <message>
      <source>The file of "{layer}" has links, which are left out: {links}. Give the file itself.</source>
      <translation>El archivo de «{layer}» tiene enlaces, que se omiten: {links}. Indique el propio archivo.</translation>
    </message>
    <message>
      <source>"{layer}" shows one type of geometry, so {count} features of its file that mix types are left out: {features}. Give the file itself.</source>
      <translation>«{layer}» muestra un solo tipo de geometría, así que se omiten {count} objetos de su archivo que mezclan tipos: {features}. Indique el propio archivo.</translation>
    </message>
    <message>
      <source>{parameter} is {value:g}. Enter a whole number from 0 to {most}.</source>
      <translation>{parameter} es {value:g}. Introduzca un número entero de 0 a {most}.</translation>
    </message>
    <message>
      <source>{SITES} are not used, because {NEW_BASES} is 0.</source>
      <translation>No se usan los {SITES}, porque {NEW_BASES} es 0.</translation>
    </message>
    <message>
      <source>There is nothing to advise on. Give {INCIDENTS} or {OPERATION}.</source>
      <translation>No hay nada sobre lo que aconsejar. Indique {INCIDENTS} u {OPERATION}.</translation>
    </message>
    <message>
      <source>{NOW_MIN} is not used without {OPERATION}.</source>
      <translation>{NOW_MIN} no se usa sin {OPERATION}.</translation>
    </message>
    <message>
      <source>No incident is open at minute {now:g}, so there is nothing to advise on.</source>
      <translation>En el minuto {now:g} no queda ningún incidente abierto, así que no hay nada que aconsejar.</translation>
    </message>
    <message>
      <source>No vehicle is in service, so there is nothing to advise on. Add some to the fleet.</source>
      <translation>No hay ningún vehículo en servicio, así que no hay nada que aconsejar. Añada alguno a la flota.</translation>
    </message>
    <message>
      <source>This is for minute {now:.0f} of the operation. Incidents still open: {incidents}. Vehicles in service: {vehicles}. The figures are those of the whole operation, from its start.</source>
      <translation>Esto vale para el minuto {now:.0f} de la operación. Incidentes aún abiertos: {incidents}. Vehículos en servicio: {vehicles}. Las cifras son las de toda la operación, desde su inicio.</translation>
    </message>
    <message>
      <source>The advice also uses what the operation does not hold: {inputs}. Applying it leaves that out, so it may give other figures or be refused.</source>
      <translation>El consejo usa también lo que la operación no contiene: {inputs}. Al aplicarlo eso queda fuera, así que puede dar otras cifras o ser rechazado.</translation>
    </message>
    <message>
      <source>Wrote {file}</source>
      <translation>Se escribió {file}</translation>
    </message>
    <message>
      <source>The operation has no vehicle "{name}". Choose from: {vehicles}.</source>
      <translation>La operación no tiene el vehículo "{name}". Elija entre: {vehicles}.</translation>
    </message>
    <message>
      <source>Rescue plan</source>
      <translation>Plan de rescate</translation>
    </message>
    <message>
      <source>{parameter} is not set. Choose a layer for it.</source>
      <translation>{parameter} no está definido. Elija una capa.</translation>
    </message>
    <message>
      <source>Reading the layers…</source>
      <translation>Leyendo las capas…</translation>
    </message>
    <message>
      <source>Both {BASES} and {BASE_POINT} are given. The layer is used, and the point is not.</source>
      <translation>Se indicaron {BASES} y {BASE_POINT}. Se usa la capa y no el punto.</translation>
    </message>
    <message>
      <source>{BASE_POINT} has no CRS, so it is taken to be in that of the incidents.</source>
      <translation>{BASE_POINT} no tiene SRC, así que se toma el de los incidentes.</translation>
    </message>
    <message>
      <source>Saved version {number} of the operation "{file}".</source>
      <translation>Se guardó la versión {number} de la operación "{file}".</translation>
    </message>
    <message>
      <source>{OPERATION} is not set. Choose its file.</source>
      <translation>Falta {OPERATION}. Elija su archivo.</translation>
    </message>
    <message>
      <source>Both an operation and layers of a plan are given. The operation's plan is used.</source>
      <translation>Se han indicado una operación y capas de un plan. Se usa el plan de la operación.</translation>
    </message>
    <message>
      <source>{parameter} is not set. Choose the routes and the stops of a plan, or an operation.</source>
      <translation>{parameter} no está definido. Elija las rutas y las paradas de un plan, o una operación.</translation>
    </message>
    <message>
      <source>{label} is {value} in this run, in place of the operation's own.</source>
      <translation>{label} es {value} en esta ejecución, en lugar del valor de la operación.</translation>
    </message>
    <message>
      <source>An operation is a GeoPackage. End the name "{file}" with .gpkg.</source>
      <translation>Una operación es un GeoPackage. Termine el nombre "{file}" en .gpkg.</translation>
    </message>
    <message>
      <source>"{file}" is not an operation, and one would replace its {layers}. Choose another file.</source>
      <translation>"{file}" no es una operación, y una reemplazaría sus {layers}. Elija otro archivo.</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>Trip</source>
      <translation>Viaje</translation>
    </message>
    <message>
      <source>Height above ground (m)</source>
      <translation>Altura sobre el suelo (m)</translation>
    </message>
    <message>
      <source>Leaves (minute)</source>
      <translation>Salida (minuto)</translation>
    </message>
    <message>
      <source>Back (minute)</source>
      <translation>Regreso (minuto)</translation>
    </message>
    <message>
      <source>Starts at</source>
      <translation>Hora de inicio</translation>
    </message>
    <message>
      <source>Ends at</source>
      <translation>Hora de fin</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>Spare cargo (kg)</source>
      <translation>Carga sobrante (kg)</translation>
    </message>
    <message>
      <source>Planned (minute)</source>
      <translation>Planificado (minuto)</translation>
    </message>
    <message>
      <source>Longitude of the base</source>
      <translation>Longitud de la base</translation>
    </message>
    <message>
      <source>Latitude of the base</source>
      <translation>Latitud de la base</translation>
    </message>
    <message>
      <source>Range (km)</source>
      <translation>Autonomía (km)</translation>
    </message>
    <message>
      <source>Offset from UTC (min)</source>
      <translation>Diferencia con UTC (min)</translation>
    </message>
    <message>
      <source>Layers used</source>
      <translation>Capas usadas</translation>
    </message>
    <message>
      <source>Margins used</source>
      <translation>Márgenes usados</translation>
    </message>
    <message>
      <source>Vehicles in the fleet</source>
      <translation>Vehículos de la flota</translation>
    </message>
    <message>
      <source>Battery left (%)</source>
      <translation>Batería restante (%)</translation>
    </message>
    <message>
      <source>Endurance, empty (min)</source>
      <translation>Tiempo de vuelo sin carga (min)</translation>
    </message>
    <message>
      <source>Endurance, loaded (min)</source>
      <translation>Tiempo de vuelo con carga (min)</translation>
    </message>
    <message>
      <source>Reserve (%)</source>
      <translation>Reserva (%)</translation>
    </message>
    <message>
      <source>Wind limit (m/s)</source>
      <translation>Viento máximo (m/s)</translation>
    </message>
    <message>
      <source>Has heights and times</source>
      <translation>Tiene alturas y tiempos</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Color</translation>
    </message>
    <message>
      <source>Made at</source>
      <translation>Hora de creación</translation>
    </message>
    <message>
      <source>Stop number</source>
      <translation>Número de parada</translation>
    </message>
    <message>
      <source>Arrives (minute)</source>
      <translation>Llegada (minuto)</translation>
    </message>
    <message>
      <source>Walk (m)</source>
      <translation>A pie (m)</translation>
    </message>
    <message>
      <source>Late (min)</source>
      <translation>Retraso (min)</translation>
    </message>
    <message>
      <source>Arrives at</source>
      <translation>Hora de llegada</translation>
    </message>
    <message>
      <source>Walk through damage (m)</source>
      <translation>A pie por daños (m)</translation>
    </message>
    <message>
      <source>Bearing of the walk (°)</source>
      <translation>Rumbo a pie (°)</translation>
    </message>
    <message>
      <source>Deadline (minute)</source>
      <translation>Plazo (minuto)</translation>
    </message>
    <message>
      <source>Changed</source>
      <translation>Cambiado</translation>
    </message>
    <message>
      <source>Held</source>
      <translation>Retenido</translation>
    </message>
    <message>
      <source>Takes off from</source>
      <translation>Despega de</translation>
    </message>
    <message>
      <source>Drones on board</source>
      <translation>Drones a bordo</translation>
    </message>
    <message>
      <source>Why it is stranded</source>
      <translation>Por qué está varado</translation>
    </message>
    <message>
      <source>Time rules used</source>
      <translation>Reglas horarias usadas</translation>
    </message>
    <message>
      <source>Pilots at the base</source>
      <translation>Pilotos en la base</translation>
    </message>
    <message>
      <source>On duty from (minute)</source>
      <translation>De servicio desde (minuto)</translation>
    </message>
    <message>
      <source>On duty until (minute)</source>
      <translation>De servicio hasta (minuto)</translation>
    </message>
    <message>
      <source>Earliest arrival (minute)</source>
      <translation>Llegada más temprana (minuto)</translation>
    </message>
    <message>
      <source>Parts of the load</source>
      <translation>Partes de la carga</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Detail</source>
      <translation>Detalle</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>Actividad</translation>
    </message>
    <message>
      <source>From (minute)</source>
      <translation>Desde (minuto)</translation>
    </message>
    <message>
      <source>To (minute)</source>
      <translation>Hasta (minuto)</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regla</translation>
    </message>
    <message>
      <source>Minute</source>
      <translation>Minuto</translation>
    </message>
    <message>
      <source>Flood</source>
      <translation>Inundación</translation>
    </message>
    <message>
      <source>For a time</source>
      <translation>Temporal</translation>
    </message>
    <message>
      <source>Always</source>
      <translation>Siempre</translation>
    </message>
    <message>
      <source>{vehicle} (lost)</source>
      <translation>{vehicle} (perdido)</translation>
    </message>
    <message>
      <source>{vehicle} (stranded)</source>
      <translation>{vehicle} (varado)</translation>
    </message>
    <message>
      <source>other</source>
      <translation>otros</translation>
    </message>
    <message>
      <source>Launch site</source>
      <translation>Punto de lanzamiento</translation>
    </message>
    <message>
      <source>{incident}, priority {priority}</source>
      <translation>{incident}, prioridad {priority}</translation>
    </message>
    <message>
      <source>{vehicle} (parked)</source>
      <translation>{vehicle} (estacionado)</translation>
    </message>
    <message>
      <source>{vehicle} (on board)</source>
      <translation>{vehicle} (a bordo)</translation>
    </message>
    <message>
      <source>{incident} ({parts} parts)</source>
      <translation>{incident} ({parts} partes)</translation>
    </message>
    <message>
      <source>Done: {vehicle} arrived at {time}.</source>
      <translation>Hecho: {vehicle} llegó a las {time}.</translation>
    </message>
    <message>
      <source>{vehicle} arrives at {time}.</source>
      <translation>{vehicle} llega a las {time}.</translation>
    </message>
    <message>
      <source>Arrive not before {time}.</source>
      <translation>No llegue antes de las {time}.</translation>
    </message>
    <message>
      <source>Trip {trip}, stop {seq}, {load} kg.</source>
      <translation>Viaje {trip}, parada {seq}, {load} kg.</translation>
    </message>
    <message>
      <source>Part {part} of {parts}.</source>
      <translation>Parte {part} de {parts}.</translation>
    </message>
    <message>
      <source>Then {metres} m on foot.</source>
      <translation>Después, {metres} m a pie.</translation>
    </message>
    <message>
      <source>{minutes} min past its deadline.</source>
      <translation>{minutes} min después de su plazo.</translation>
    </message>
    <message>
      <source>Changed by the latest update.</source>
      <translation>Cambiado en la última actualización.</translation>
    </message>
    <message>
      <source>Leaves base {base} at {start}, back at {end}.</source>
      <translation>Sale de la base {base} a las {start} y regresa a las {end}.</translation>
    </message>
    <message>
      <source>Left base {base} at {start}, and does not return.</source>
      <translation>Salió de la base {base} a las {start} y no regresa.</translation>
    </message>
    <message>
      <source>Takes off from {carrier} at its launch site at {start}. The flight ends at {end}.</source>
      <translation>Despega de {carrier} en su punto de lanzamiento a las {start}. El vuelo termina a las {end}.</translation>
    </message>
    <message>
      <source>Stops: {n_stops}. {length} km, {load} kg.</source>
      <translation>Paradas: {n_stops}. {length} km, {load} kg.</translation>
    </message>
    <message>
      <source>Battery left: {percent} %.</source>
      <translation>Batería restante: {percent} %.</translation>
    </message>
    <message>
      <source>Nobody goes here: {reason}.</source>
      <translation>Nadie viene aquí: {reason}.</translation>
    </message>
    <message>
      <source>In force {times}.</source>
      <translation>En vigor {times}.</translation>
    </message>
    <message>
      <source>Always in force.</source>
      <translation>Siempre en vigor.</translation>
    </message>
    <message>
      <source>"{target}" would hold only {found} of {rows} rows. Free some space, or save as a GeoPackage.</source>
      <translation>«{target}» contendría solo {found} de {rows} filas. Libere espacio o guarde como GeoPackage.</translation>
    </message>
    <message>
      <source>two outputs have this same path</source>
      <translation>dos salidas tienen esta misma ruta</translation>
    </message>
    <message>
      <source>{parameter} would replace the operation "{file}". Choose another file.</source>
      <translation>{parameter} reemplazaría la operación "{file}". Elija otro archivo.</translation>
    </message>
    <message>
      <source>it or its folder is read-only</source>
      <translation>el archivo o su carpeta es de solo lectura</translation>
    </message>
    <message>
      <source>{parameter} would replace "{layer}", which has unsaved edits. Save or discard them.</source>
      <translation>{parameter} reemplazaría «{layer}», que tiene cambios sin guardar. Guárdelos o descártelos.</translation>
    </message>
    <message>
      <source>{file} cannot hold M values, which give the minute at each vertex. It can be viewed, but not re-planned, checked or exported. Save {parameter} as a GeoPackage for that.</source>
      <translation>{file} no admite valores M, que dan el minuto de cada vértice. Puede verse, pero no replanificarse, comprobarse ni exportarse. Para ello, guarde {parameter} como GeoPackage.</translation>
    </message>
    <message>
      <source>Vehicles that have been out keep their base: {vehicles}. To see what moving them would gain, ask for advice on the layers of a new plan.</source>
      <translation>Los vehículos que ya han salido conservan su base: {vehicles}. Para ver qué se ganaría al trasladarlos, pida consejo sobre las capas de un plan nuevo.</translation>
    </message>
    <message>
      <source>Every vehicle has been out, so none can change its base.</source>
      <translation>Todos los vehículos han salido ya, así que ninguno puede cambiar de base.</translation>
    </message>
    <message>
      <source>There is only one base.</source>
      <translation>Solo hay una base.</translation>
    </message>
    <message>
      <source>No move was found that gains anything. Vehicles go only to bases that they can get to.</source>
      <translation>No se encontró ningún traslado que gane algo. Los vehículos solo van a bases a las que pueden llegar.</translation>
    </message>
    <message>
      <source>Looking for a place for a forward base…</source>
      <translation>Buscando un lugar para una base avanzada…</translation>
    </message>
    <message>
      <source>No further place was found that vehicles can get to and work from.</source>
      <translation>No se encontró otro lugar al que los vehículos puedan llegar y desde el que puedan trabajar.</translation>
    </message>
    <message>
      <source>A further base gains nothing beyond the moves that are advised.</source>
      <translation>Otra base no gana nada más que los traslados aconsejados.</translation>
    </message>
    <message>
      <source>This advice moves more pilots than {base} can spare by now. Ask for advice again.</source>
      <translation>Este consejo traslada más pilotos de los que {base} puede ceder ahora. Vuelva a pedir consejo.</translation>
    </message>
    <message>
      <source>This advice moves {count} × {type} from {base}, but those there that have not been out yet are only {free}. A vehicle that has left its base keeps it. Ask for advice again, for the present minute.</source>
      <translation>Este consejo traslada {count} × {type} desde {base}, pero allí los que aún no han salido son solo {free}. Un vehículo que ya ha salido conserva su base. Pida consejo de nuevo, para el minuto actual.</translation>
    </message>
    <message>
      <source>Nobody could fly it: {base} has {count} × {type} already, and pilots for {pilots} at a time.</source>
      <translation>Nadie podría pilotarlo: {base} ya tiene {count} × {type}, y pilotos para {pilots} a la vez.</translation>
    </message>
    <message>
      <source>This is on already.</source>
      <translation>Ya está activado.</translation>
    </message>
    <message>
      <source>Every load fits every vehicle.</source>
      <translation>Cada carga cabe en cualquier vehículo.</translation>
    </message>
    <message>
      <source>Carriers are not part of the published method.</source>
      <translation>Los portadores no forman parte del método publicado.</translation>
    </message>
    <message>
      <source>No base has both drones and ground vehicles.</source>
      <translation>Ninguna base tiene a la vez drones y vehículos terrestres.</translation>
    </message>
    <message>
      <source>{RECIPE} does not fit the fleet and bases that the operation has now. Ask for advice again.</source>
      <translation>{RECIPE} no encaja con la flota y las bases que tiene ahora la operación. Pida consejo de nuevo.</translation>
    </message>
    <message>
      <source>Finding out where the vehicles could be moved…</source>
      <translation>Averiguando adónde podrían trasladarse los vehículos…</translation>
    </message>
    <message>
      <source>No vehicle can get to these {SITES} from its base within its range, so they are left out: {sites}. Check their positions, and the roads and hazards on the way.</source>
      <translation>Ningún vehículo puede llegar desde su base, dentro de su alcance, a estos {SITES}, así que se omiten: {sites}. Compruebe sus posiciones, y las carreteras y peligros del camino.</translation>
    </message>
    <message>
      <source>A base nearer to these incidents might serve them: {incidents}. The advice could not tell whether there is land for it, so it proposes none there. Give {ROADS} or {SITES}.</source>
      <translation>Una base más cercana a estos incidentes podría atenderlos: {incidents}. El consejo no pudo saber si hay tierra firme para ella, así que no propone ninguna allí. Indique {ROADS} o {SITES}.</translation>
    </message>
    <message>
      <source>Forward {number}</source>
      <translation>Avanzada {number}</translation>
    </message>
    <message>
      <source>One more pilot and {type} at {base}</source>
      <translation>Un piloto y un {type} más en {base}</translation>
    </message>
    <message>
      <source>One more pilot at {base}</source>
      <translation>Un piloto más en {base}</translation>
    </message>
    <message>
      <source>One more {type} at {base}</source>
      <translation>Un {type} más en {base}</translation>
    </message>
    <message>
      <source>The objective "{objective}"</source>
      <translation>El objetivo "{objective}"</translation>
    </message>
    <message>
      <source>Forward bases: {count}</source>
      <translation>Bases avanzadas: {count}</translation>
    </message>
    <message>
      <source>Things as they are</source>
      <translation>Situación actual</translation>
    </message>
    <message>
      <source>Moving vehicles between bases</source>
      <translation>Trasladar vehículos entre bases</translation>
    </message>
    <message>
      <source>A forward base</source>
      <translation>Una base avanzada</translation>
    </message>
    <message>
      <source>One more pilot</source>
      <translation>Un piloto más</translation>
    </message>
    <message>
      <source>Carrying drones</source>
      <translation>Transportar drones</translation>
    </message>
    <message>
      <source>Splitting loads</source>
      <translation>Dividir cargas</translation>
    </message>
    <message>
      <source>Not tried to the end: the run ended first.</source>
      <translation>No se probó hasta el final: la ejecución terminó antes.</translation>
    </message>
    <message>
      <source>This gains nothing: its plan was worse.</source>
      <translation>No gana nada: su plan fue peor.</translation>
    </message>
    <message>
      <source>This gains nothing.</source>
      <translation>No gana nada.</translation>
    </message>
    <message>
      <source>Each figure is that of a whole, checked plan with a short search, so a full plan may differ by a few per cent. A gain below {share:.0f} % counts as none. Each change was tried alone, so gains do not add up.</source>
      <translation>Cada cifra es la de un plan completo y comprobado con una búsqueda corta, así que un plan con toda la búsqueda puede diferir en un pequeño porcentaje. Una ganancia inferior al {share:.0f} % no cuenta. Cada cambio se probó por separado, así que las ganancias no se suman.</translation>
    </message>
    <message>
      <source>Moving vehicles, crews and supplies takes time, which is not counted.</source>
      <translation>Trasladar vehículos, equipos y suministros lleva tiempo, que no se cuenta.</translation>
    </message>
    <message>
      <source>A forward base is chosen from the map alone. Check that the place is safe and has room.</source>
      <translation>La base avanzada se elige solo a partir del mapa. Compruebe que el lugar es seguro y tiene espacio.</translation>
    </message>
    <message>
      <source>Without roads, the way to a forward base may lead across water. Give water as a barrier.</source>
      <translation>Sin carreteras, el camino a una base avanzada puede cruzar agua. Indique el agua como barrera.</translation>
    </message>
    <message>
      <source>A vehicle that is moved or added keeps the hours of its type, in minutes from {start}.</source>
      <translation>Un vehículo trasladado o añadido conserva el horario de su tipo, en minutos desde {start}.</translation>
    </message>
    <message>
      <source>More time would help. Incidents that are left for lack of it: {incidents}. The first: {detail}</source>
      <translation>Más tiempo ayudaría. Incidentes sin atender por falta de tiempo: {incidents}. El primero: {detail}</translation>
    </message>
    <message>
      <source>{served} of {total} incidents are served, and the last vehicle is back after {minutes:.0f} min.</source>
      <translation>Se atienden {served} de {total} incidentes, y el último vehículo regresa a los {minutes:.0f} min.</translation>
    </message>
    <message>
      <source>Vehicles with nothing to do: {count}.</source>
      <translation>Vehículos sin tarea: {count}.</translation>
    </message>
    <message>
      <source>This is a new, quick plan for the comparison, so its figures may differ from your plan's.</source>
      <translation>Este es un plan nuevo y rápido para la comparación, así que sus cifras pueden diferir de las de su plan.</translation>
    </message>
    <message>
      <source>Open the base "{base}" at {lat:.5f}, {lon:.5f}.</source>
      <translation>Abra la base "{base}" en {lat:.5f}, {lon:.5f}.</translation>
    </message>
    <message>
      <source>Move {vehicles} from {origin} to {target}.</source>
      <translation>Traslade {vehicles} de {origin} a {target}.</translation>
    </message>
    <message>
      <source>Pilots who go from {origin} to {target}: {count}.</source>
      <translation>Pilotos que van de {origin} a {target}: {count}.</translation>
    </message>
    <message>
      <source>Find one more pilot for {target}.</source>
      <translation>Consiga un piloto más para {target}.</translation>
    </message>
    <message>
      <source>Find one more {type} for {base}.</source>
      <translation>Consiga un {type} más para {base}.</translation>
    </message>
    <message>
      <source>Let each ground vehicle carry {count} drones, if it can.</source>
      <translation>Haga que cada vehículo terrestre lleve {count} drones, si puede.</translation>
    </message>
    <message>
      <source>Let heavy loads go in several parts, if they can be divided.</source>
      <translation>Envíe las cargas pesadas en varias partes, si pueden dividirse.</translation>
    </message>
    <message>
      <source>Set {OBJECTIVE} to "{objective}".</source>
      <translation>Ponga {OBJECTIVE} en "{objective}".</translation>
    </message>
    <message>
      <source>That serves {now} incidents instead of {was}.</source>
      <translation>Así se atienden {now} incidentes en vez de {was}.</translation>
    </message>
    <message>
      <source>That serves as many incidents, but more urgent ones.</source>
      <translation>Así se atienden los mismos incidentes en número, pero más urgentes.</translation>
    </message>
    <message>
      <source>Deadlines are missed by {now:.0f} min in all instead of {was:.0f}.</source>
      <translation>Los plazos se superan en {now:.0f} min en total en vez de {was:.0f}.</translation>
    </message>
    <message>
      <source>The last vehicle is back after {now:.0f} min instead of {was:.0f}.</source>
      <translation>El último vehículo regresa a los {now:.0f} min en vez de {was:.0f}.</translation>
    </message>
    <message>
      <source>The distance is {now:.1f} km instead of {was:.1f}.</source>
      <translation>La distancia es de {now:.1f} km en vez de {was:.1f}.</translation>
    </message>
    <message>
      <source>The mean arrival, weighted by priority, is {now:.1f} min instead of {was:.1f}.</source>
      <translation>La llegada media, ponderada por prioridad, es de {now:.1f} min en vez de {was:.1f}.</translation>
    </message>
    <message>
      <source>The energy is {now:.0f} Wh instead of {was:.0f}.</source>
      <translation>La energía es de {now:.0f} Wh en vez de {was:.0f}.</translation>
    </message>
    <message>
      <source>The move takes time that is not counted: about {minutes:.0f} min for {km:.1f} km, plus packing.</source>
      <translation>El traslado lleva un tiempo que no se cuenta: unos {minutes:.0f} min para {km:.1f} km, más la preparación.</translation>
    </message>
    <message>
      <source>The vehicles to move: {vehicles}.</source>
      <translation>Vehículos que se trasladan: {vehicles}.</translation>
    </message>
    <message>
      <source>Making up to {plans} plans, with about {iterations:,.0f} iterations of search in all.</source>
      <translation>Se harán hasta {plans} planes, con unas {iterations:,.0f} iteraciones de búsqueda en total.</translation>
    </message>
    <message>
      <source>Making up to {plans} plans, with {search:.0f} s of search in all. The run ends within {stop:.0f} s, or within {times} times what its first plan takes if that is longer.</source>
      <translation>Se harán hasta {plans} planes, con {search:.0f} s de búsqueda en total. La ejecución termina en {stop:.0f} s, o en {times} veces lo que tarde su primer plan si eso es más.</translation>
    </message>
    <message>
      <source>Planning things as they are…</source>
      <translation>Planificando la situación actual…</translation>
    </message>
    <message>
      <source>Trying: {change}</source>
      <translation>Probando: {change}</translation>
    </message>
    <message>
      <source>It could not be planned: {problem}</source>
      <translation>No se pudo planificar: {problem}</translation>
    </message>
    <message>
      <source>Not tried: the run ended first.</source>
      <translation>No se probó: la ejecución terminó antes.</translation>
    </message>
    <message>
      <source>The run ended before every change was tried. Let it finish, or raise {TIME_LIMIT}.</source>
      <translation>La ejecución terminó antes de probar todos los cambios. Déjela terminar, o aumente {TIME_LIMIT}.</translation>
    </message>
    <message>
      <source>Carriers are not part of the published method, so this plan carries no drones. Change {METHOD} to use them.</source>
      <translation>Los portadores no forman parte del método publicado, así que este plan no transporta drones. Cambie {METHOD} para usarlos.</translation>
    </message>
    <message>
      <source>These incidents are not listed exactly once, as served or as unserved: {incidents}.</source>
      <translation>Estos incidentes no figuran exactamente una vez, como atendidos o no atendidos: {incidents}.</translation>
    </message>
    <message>
      <source>These stops have no incident: {incidents}.</source>
      <translation>Estas paradas no tienen incidente: {incidents}.</translation>
    </message>
    <message>
      <source>is given to a drone that is on board {carrier}, which is lost or stranded.</source>
      <translation>está asignado a un dron a bordo de {carrier}, que está perdido o varado.</translation>
    </message>
    <message>
      <source>has {carrier} as its carrier, and only drones are carried.</source>
      <translation>tiene a {carrier} como portador, y solo se transportan drones.</translation>
    </message>
    <message>
      <source>starts from {carrier}, which is no ground vehicle on a trip at that minute.</source>
      <translation>despega de {carrier}, que no es un vehículo terrestre en viaje en ese minuto.</translation>
    </message>
    <message>
      <source>starts from {carrier}, which is of another base, {base}.</source>
      <translation>despega de {carrier}, que es de otra base, {base}.</translation>
    </message>
    <message>
      <source>starts from {carrier}, which does not have it among its riders.</source>
      <translation>despega de {carrier}, que no lo tiene entre sus drones a bordo (riders).</translation>
    </message>
    <message>
      <source>is still in the air when the trip of {carrier} ends.</source>
      <translation>sigue en el aire cuando termina el viaje de {carrier}.</translation>
    </message>
    <message>
      <source>is in the air while {carrier} drives; it must stay parked.</source>
      <translation>está en el aire mientras {carrier} circula; este debe seguir estacionado.</translation>
    </message>
    <message>
      <source>starts or ends {gap:.0f} m from {carrier}.</source>
      <translation>empieza o termina a {gap:.0f} m de {carrier}.</translation>
    </message>
    <message>
      <source>starts from {carrier} in a tunnel.</source>
      <translation>despega de {carrier} en un túnel.</translation>
    </message>
    <message>
      <source>has {riders} on board, and the number of drones that it can carry is {seats}.</source>
      <translation>lleva a bordo a {riders}, y el número de drones que puede transportar es {seats}.</translation>
    </message>
    <message>
      <source>has {rider} on board, which is not a drone of its base.</source>
      <translation>lleva a bordo a {rider}, que no es un dron de su base.</translation>
    </message>
    <message>
      <source>is under way while it rides on {carrier}, from minute {start:.2f} to {end:.2f}.</source>
      <translation>está en marcha mientras va a bordo de {carrier}, del minuto {start:.2f} al {end:.2f}.</translation>
    </message>
    <message>
      <source>has {rider} on board, which rides on {carrier} at the same time.</source>
      <translation>lleva a bordo a {rider}, que va a la vez en {carrier}.</translation>
    </message>
    <message>
      <source>comes within {gap:.1f} m of {other} at minute {minute:.2f}; the separation is {limit:g} m.</source>
      <translation>pasa a {gap:.1f} m de {other} en el minuto {minute:.2f}; la separación es de {limit:g} m.</translation>
    </message>
    <message>
      <source>That is if one of them is {seconds:.0f} s late.</source>
      <translation>Eso, si uno de ellos lleva {seconds:.0f} s de retraso.</translation>
    </message>
    <message>
      <source>uses base {base} {seconds:.0f} s after {other}; the gap is {limit:g} s.</source>
      <translation>usa la base {base} {seconds:.0f} s después de {other}; el intervalo es de {limit:g} s.</translation>
    </message>
    <message>
      <source>takes off from or lands on {carrier} {seconds:.0f} s after {other}; the gap is {limit:g} s.</source>
      <translation>despega de {carrier} o aterriza en él {seconds:.0f} s después de {other}; el intervalo es de {limit:g} s.</translation>
    </message>
    <message>
      <source>It was already under way at the re-plan. Tell its crew.</source>
      <translation>Ya estaba en camino al replanificar. Avise a su equipo.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}: {what}</source>
      <translation>{vehicle}, viaje {trip}: {what}</translation>
    </message>
    <message>
      <source>leaves the area.</source>
      <translation>sale del área.</translation>
    </message>
    <message>
      <source>leaves the roads.</source>
      <translation>sale de las carreteras.</translation>
    </message>
    <message>
      <source>comes within {gap:.1f} m of {hazard}; the clearance is {limit:g} m.</source>
      <translation>pasa a {gap:.1f} m de {hazard}; la distancia de seguridad es {limit:g} m.</translation>
    </message>
    <message>
      <source>runs into {hazard}.</source>
      <translation>choca con {hazard}.</translation>
    </message>
    <message>
      <source>feature {feature} of "{layer}"</source>
      <translation>entidad {feature} de «{layer}»</translation>
    </message>
    <message>
      <source>starts or ends {gap:.0f} m from base {base}.</source>
      <translation>empieza o termina a {gap:.0f} m de la base {base}.</translation>
    </message>
    <message>
      <source>flies at {height:g} m, outside the band from {low:g} to {high:g} m.</source>
      <translation>vuela a {height:g} m, fuera de la franja de {low:g} a {high:g} m.</translation>
    </message>
    <message>
      <source>is of type "{type}", which the fleet does not have. Give the fleet that the plan was made for.</source>
      <translation>es del tipo «{type}», que la flota no tiene. Indique la flota para la que se hizo el plan.</translation>
    </message>
    <message>
      <source>runs out of range here: the trip is {length:.2f} km, and the range is {range:g} km.</source>
      <translation>agota aquí su autonomía: el viaje mide {length:.2f} km y la autonomía es de {range:g} km.</translation>
    </message>
    <message>
      <source>carries {load:g} kg, and the payload is {payload:g} kg.</source>
      <translation>lleva {load:g} kg, y la carga útil es de {payload:g} kg.</translation>
    </message>
    <message>
      <source>is timed at {speed:g} km/h, and the vehicle makes {limit:g} km/h.</source>
      <translation>está calculado a {speed:g} km/h, y el vehículo alcanza {limit:g} km/h.</translation>
    </message>
    <message>
      <source>takes off in {wind:g} m/s of wind, and its limit is {limit:g} m/s.</source>
      <translation>despega con {wind:g} m/s de viento, y su límite es {limit:g} m/s.</translation>
    </message>
    <message>
      <source>the leg that ends here takes {needed:.2f} min, and the timetable gives it {given:.2f} min.</source>
      <translation>el tramo que termina aquí requiere {needed:.2f} min, y el horario le da {given:.2f} min.</translation>
    </message>
    <message>
      <source>misses its stop for {incident} by {gap:.0f} m.</source>
      <translation>pasa a {gap:.0f} m de su parada para {incident}.</translation>
    </message>
    <message>
      <source>leaves {incident} before it arrives.</source>
      <translation>sale de {incident} antes de llegar.</translation>
    </message>
    <message>
      <source>leaves before minute 0.</source>
      <translation>sale antes del minuto 0.</translation>
    </message>
    <message>
      <source>leaves at minute {minute:.2f}, and is not back and reloaded until minute {ready:.2f}.</source>
      <translation>sale en el minuto {minute:.2f}, y no está de vuelta y recargado hasta el minuto {ready:.2f}.</translation>
    </message>
    <message>
      <source>is given to a vehicle that is lost or stranded.</source>
      <translation>está asignado a un vehículo perdido o varado.</translation>
    </message>
    <message>
      <source>is more than the {limit} trips that the vehicle may make.</source>
      <translation>supera los {limit} viajes que puede hacer el vehículo.</translation>
    </message>
    <message>
      <source>needs another "{type}" at base {base}, where the fleet has {count}.</source>
      <translation>necesita otro «{type}» en la base {base}, donde la flota tiene {count}.</translation>
    </message>
    <message>
      <source>leaves at minute {minute:.2f}, and its hours begin at minute {limit:g}.</source>
      <translation>sale en el minuto {minute:.2f}, y su horario empieza en el minuto {limit:g}.</translation>
    </message>
    <message>
      <source>is back at minute {minute:.2f}, and its hours end at minute {limit:g}.</source>
      <translation>vuelve en el minuto {minute:.2f}, y su horario termina en el minuto {limit:g}.</translation>
    </message>
    <message>
      <source>leaves at minute {minute:.2f} with {rider}, whose hours begin at minute {limit:g}.</source>
      <translation>sale en el minuto {minute:.2f} con {rider}, cuyo horario empieza en el minuto {limit:g}.</translation>
    </message>
    <message>
      <source>is back at minute {minute:.2f} with {rider}, whose hours end at minute {limit:g}.</source>
      <translation>vuelve en el minuto {minute:.2f} con {rider}, cuyo horario termina en el minuto {limit:g}.</translation>
    </message>
    <message>
      <source>flies from minute {start:.1f} to {end:.1f} while the sun is down at base {base}.</source>
      <translation>vuela del minuto {start:.1f} al {end:.1f} cuando es de noche en la base {base}.</translation>
    </message>
    <message>
      <source>has no pilot at minute {minute:.2f}. Drones of base {base} out: {count}; pilots: {pilots}.</source>
      <translation>no tiene piloto en el minuto {minute:.2f}. Drones de la base {base} fuera: {count}; pilotos: {pilots}.</translation>
    </message>
    <message>
      <source>is too fast here: this stretch takes {needed:.1f} s, and the plan gives it {given:.1f} s.</source>
      <translation>va demasiado rápido aquí: este tramo lleva {needed:.1f} s, y el plan le da {given:.1f} s.</translation>
    </message>
    <message>
      <source>flies where the elevation model has no data.</source>
      <translation>vuela donde el modelo de elevación no tiene datos.</translation>
    </message>
    <message>
      <source>stops {height:.0f} m above the ground, where it should be at {wanted:g} m.</source>
      <translation>se detiene a {height:.0f} m del suelo, cuando debería estar a {wanted:g} m.</translation>
    </message>
    <message>
      <source>reaches its reserve here: the trip takes {used:.0%} of the battery, and {usable:.0%} may be used.</source>
      <translation>llega aquí a su reserva: el viaje gasta el {used:.0%} de la batería, y se puede usar el {usable:.0%}.</translation>
    </message>
    <message>
      <source>has a line that runs from minute {start:.2f} to {end:.2f}, and other times in its fields.</source>
      <translation>tiene una línea que va del minuto {start:.2f} al {end:.2f}, y otras horas en sus campos.</translation>
    </message>
    <message>
      <source>looks for {incident} {gap:.0f} m from where it is.</source>
      <translation>busca {incident} a {gap:.0f} m de donde está.</translation>
    </message>
    <message>
      <source>brings {load:g} kg to {incident}, which needs {demand:g} kg.</source>
      <translation>lleva {load:g} kg a {incident}, que necesita {demand:g} kg.</translation>
    </message>
    <message>
      <source>serves {incident}, which needs "{needs}".</source>
      <translation>atiende {incident}, que necesita «{needs}».</translation>
    </message>
    <message>
      <source>stays {stay:.2f} min at {incident}, which needs {service:g} min.</source>
      <translation>permanece {stay:.2f} min en {incident}, que necesita {service:g} min.</translation>
    </message>
    <message>
      <source>takes {incident} for priority {said}, and it has priority {priority}.</source>
      <translation>trata {incident} con prioridad {said}, y tiene prioridad {priority}.</translation>
    </message>
    <message>
      <source>has another deadline for {incident} than the incident has. Stop: {said}; incident: {due}.</source>
      <translation>tiene para {incident} un plazo distinto del que tiene el incidente. Parada: {said}; incidente: {due}.</translation>
    </message>
    <message>
      <source>The plan does not record its inputs, and this run has none of: {inputs}. If the plan had them, give them and run again.</source>
      <translation>El plan no registra sus entradas, y a esta ejecución le faltan: {inputs}. Si el plan las tenía, indíquelas y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>{parameter} is missing: the plan had {layers}, and this run does not heed that. Give it and run again, unless it no longer applies.</source>
      <translation>Falta {parameter}: el plan tenía {layers}, y esta ejecución no lo tiene en cuenta. Indíquelo y vuelva a ejecutar, salvo que ya no se aplique.</translation>
    </message>
    <message>
      <source>The fleet has grown from {before} to {now} vehicles. Unless more have arrived, give the counts or the fleet table of the plan, and run again.</source>
      <translation>La flota ha pasado de {before} a {now} vehículos. Si no han llegado más, indique las cantidades o la tabla de flota del plan y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>"{type}" had an endurance in the plan and has none in this run. Give it, and run again.</source>
      <translation>"{type}" tenía un tiempo de vuelo en el plan y no lo tiene en esta ejecución. Indíquelo y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>The {field} of "{type}" has grown from {before:g} to {now:g}. Check that this is meant.</source>
      <translation>El valor {field} de "{type}" ha subido de {before:g} a {now:g}. Compruebe que es intencionado.</translation>
    </message>
    <message>
      <source>{parameter} was {before:g} in the plan and is {now} in this run. Check that this is meant.</source>
      <translation>{parameter} era {before:g} en el plan y es {now} en esta ejecución. Compruebe que es intencionado.</translation>
    </message>
    <message>
      <source>unset</source>
      <translation>sin valor</translation>
    </message>
    <message>
      <source>The number of pilots at base {base} was {before:g} in the plan and is {now} in this run. Unless more have arrived, give {PILOTS} or the field pilots, and run again.</source>
      <translation>El número de pilotos en la base {base} era {before:g} en el plan y es {now} en esta ejecución. Si no han llegado más, indique {PILOTS} o el campo pilots y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>The hours of {vehicles} begin sooner or end later in this run than in the plan. Unless that is meant, give from_min and until_min in the fleet table, and run again.</source>
      <translation>El horario de {vehicles} empieza antes o termina después en esta ejecución que en el plan. Si no es intencionado, indique from_min y until_min en la tabla de flota y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>These incidents had an earliest time in the plan, and no incident has one in this run: {incidents}. Unless that is meant, give the field earliest_min, and run again.</source>
      <translation>Estos incidentes tenían una hora más temprana en el plan, y ningún incidente la tiene en esta ejecución: {incidents}. Si no es intencionado, indique el campo earliest_min y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>Tested against these layers. {layers}.</source>
      <translation>Comprobado con estas capas. {layers}.</translation>
    </message>
    <message>
      <source>Tested against this fleet: {fleet}.</source>
      <translation>Comprobado con esta flota: {fleet}.</translation>
    </message>
    <message>
      <source>Tested against these margins: {margins}.</source>
      <translation>Comprobado con estos márgenes: {margins}.</translation>
    </message>
    <message>
      <source>serves {incident}, which another stop serves too.</source>
      <translation>atiende {incident}, que también atiende otra parada.</translation>
    </message>
    <message>
      <source>brings a part to {incident}, whose stops disagree on the number of parts: {counts}.</source>
      <translation>lleva una parte a {incident}, cuyas paradas no coinciden en el número de partes: {counts}.</translation>
    </message>
    <message>
      <source>brings a part to {incident}, whose load is in {parts} parts; the plan delivers {count}.</source>
      <translation>lleva una parte a {incident}, cuya carga va en {parts} partes; el plan entrega {count}.</translation>
    </message>
    <message>
      <source>brings the last part to {incident}; the parts make {total:g} kg, and it needs {demand:g} kg.</source>
      <translation>lleva la última parte a {incident}; las partes suman {total:g} kg y necesita {demand:g} kg.</translation>
    </message>
    <message>
      <source>goes against a one-way road.</source>
      <translation>circula en sentido contrario por una vía de sentido único.</translation>
    </message>
    <message>
      <source>drives at {speed:.0f} km/h on a road that allows {limit:.0f} km/h.</source>
      <translation>circula a {speed:.0f} km/h por una carretera que permite {limit:.0f} km/h.</translation>
    </message>
    <message>
      <source>starts in a tunnel.</source>
      <translation>sale desde un túnel.</translation>
    </message>
    <message>
      <source>stops for {incident} in a tunnel.</source>
      <translation>se detiene para {incident} en un túnel.</translation>
    </message>
    <message>
      <source>stops {walk:.0f} m from {incident}; the limit is {limit:g} m.</source>
      <translation>se detiene a {walk:.0f} m de {incident}; el límite es {limit:g} m.</translation>
    </message>
    <message>
      <source>leaves {walk:.0f} m of the walk to {incident} in damage; the limit is {limit:g} m.</source>
      <translation>deja {walk:.0f} m del recorrido a pie hasta {incident} dentro de los daños; el límite es {limit:g} m.</translation>
    </message>
    <message>
      <source>reaches {incident} {late:.2f} min after its deadline, and the plan says {said:.2f} min.</source>
      <translation>llega a {incident} {late:.2f} min después de su plazo, y el plan indica {said:.2f} min.</translation>
    </message>
    <message>
      <source>reaches {incident} at minute {minute:.2f}, before its earliest time, minute {limit:g}.</source>
      <translation>llega a {incident} en el minuto {minute:.2f}, antes de su hora más temprana, el minuto {limit:g}.</translation>
    </message>
    <message>
      <source>stays {stay:.2f} min at {incident}, and needs {needed:.2f} min with the walk of {walk:.0f} m and back.</source>
      <translation>permanece {stay:.2f} min en {incident}, y necesita {needed:.2f} min con los {walk:.0f} m a pie de ida y su vuelta.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}: {walk:.0f} m of the walk to {incident} now lie in damage, and the plan says {said:.0f} m.</source>
      <translation>{vehicle}, viaje {trip}: {walk:.0f} m del recorrido a pie hasta {incident} están ahora dentro de los daños, y el plan indica {said:.0f} m.</translation>
    </message>
    <message>
      <source>The stays at {incidents} are tested for the walk alone. To add the service time, give {INCIDENTS}.</source>
      <translation>Las estancias en {incidents} se comprueban solo para el recorrido a pie. Para sumar el tiempo de servicio, indique {INCIDENTS}.</translation>
    </message>
    <message>
      <source>The walks to {incidents} were not tested against the damage, because their stops have no bearing in walk_deg. Look at them on the map, or re-plan.</source>
      <translation>Los recorridos a pie hasta {incidents} no se comprobaron frente a los daños, porque sus paradas no tienen rumbo en walk_deg. Revíselos en el mapa o replanifique.</translation>
    </message>
    <message>
      <source>comes within {limit:g} m of {hazard}, which is closed to drones until minute {end:.1f}.</source>
      <translation>pasa a menos de {limit:g} m de {hazard}, zona cerrada a los drones hasta el minuto {end:.1f}.</translation>
    </message>
    <message>
      <source>comes within {limit:g} m of {hazard}, which is closed to drones from minute {start:.1f} on.</source>
      <translation>pasa a menos de {limit:g} m de {hazard}, zona cerrada a los drones a partir del minuto {start:.1f}.</translation>
    </message>
    <message>
      <source>comes within {limit:g} m of {hazard}, which is closed to drones from minute {start:.1f} to {end:.1f}.</source>
      <translation>pasa a menos de {limit:g} m de {hazard}, zona cerrada a los drones del minuto {start:.1f} al {end:.1f}.</translation>
    </message>
    <message>
      <source>Random allocation</source>
      <translation>Asignación aleatoria</translation>
    </message>
    <message>
      <source>K-Means</source>
      <translation>K-Means</translation>
    </message>
    <message>
      <source>Standard GA</source>
      <translation>AG estándar</translation>
    </message>
    <message>
      <source>Published method</source>
      <translation>Método publicado</translation>
    </message>
    <message>
      <source>Best plan</source>
      <translation>Mejor plan</translation>
    </message>
    <message>
      <source>No incident can be served, so there is nothing to compare. Run "Plan rescue routes" to see why.</source>
      <translation>No se puede atender ningún incidente, así que no hay nada que comparar. Ejecute «Planificar rutas de rescate» para ver por qué.</translation>
    </message>
    <message>
      <source>Deciding who goes where…</source>
      <translation>Decidiendo quién va adónde…</translation>
    </message>
    <message>
      <source>Checking the plan…</source>
      <translation>Comprobando el plan…</translation>
    </message>
    <message>
      <source>The plan failed its own safety check and was withheld. Change {SEED} or a clearance, and run again.</source>
      <translation>El plan no superó su propia comprobación de seguridad y no se entrega. Cambie {SEED} o un margen de seguridad y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>flies longer loaded ({loaded:g} min) than empty ({empty:g} min). Lower loaded_min, or raise endurance_min.</source>
      <translation>vuela más tiempo con carga ({loaded:g} min) que sin ella ({empty:g} min). Reduzca loaded_min o aumente endurance_min.</translation>
    </message>
    <message>
      <source>keeps its whole battery in reserve. Give reserve_pc a value of 99 or less.</source>
      <translation>deja toda su batería en reserva. Dé a reserve_pc un valor de 99 o menos.</translation>
    </message>
    <message>
      <source>serves from {drop:g} m, above {MAX_ALTITUDE}, {high:g} m. Lower drop_m, or raise {MAX_ALTITUDE}.</source>
      <translation>entrega desde {drop:g} m, por encima de {MAX_ALTITUDE}, {high:g} m. Reduzca drop_m o aumente {MAX_ALTITUDE}.</translation>
    </message>
    <message>
      <source>has an airspeed of {airspeed:.1f} m/s, and cannot fly against a {WIND_SPEED} of {wind:g} m/s. Check the wind, raise its speed, or give it a max_wind_ms below the wind so that it stays down.</source>
      <translation>tiene una velocidad en el aire de {airspeed:.1f} m/s y no puede volar contra un {WIND_SPEED} de {wind:g} m/s. Revise el viento, aumente su velocidad o dele un max_wind_ms inferior al viento para que quede en tierra.</translation>
    </message>
    <message>
      <source>("{name}") has no endurance_min, while "{other}" has one. Fill it in for every drone type, or set {UAV_ENDURANCE} for the rest.</source>
      <translation>(«{name}») no tiene endurance_min, mientras que «{other}» sí. Rellénelo para todos los tipos de dron o defina {UAV_ENDURANCE} para el resto.</translation>
    </message>
    <message>
      <source>The reserve of "{name}" is only {reserve:g} %. For a fifth of the battery, enter 20.</source>
      <translation>La reserva de «{name}» es solo del {reserve:g} %. Para una quinta parte de la batería, escriba 20.</translation>
    </message>
    <message>
      <source>The drones have no endurance, so these are not used for flights: {inputs}. Set {UAV_ENDURANCE}, or give the fleet table the column endurance_min.</source>
      <translation>Los drones no tienen tiempo de vuelo, así que esto no se usa en los vuelos: {inputs}. Defina {UAV_ENDURANCE} o añada la columna endurance_min a la tabla de flota.</translation>
    </message>
    <message>
      <source>"{layer}" holds no base. Add a point to it, or clear its filter or selection.</source>
      <translation>«{layer}» no contiene ninguna base. Añada un punto o quite su filtro o selección.</translation>
    </message>
    <message>
      <source>The bases of "{layer}" lie up to {distance:,.0f} km from their centre, and a plan reaches {limit:g} km at most. Plan each region on its own.</source>
      <translation>Las bases de «{layer}» están hasta a {distance:,.0f} km de su centro, y un plan abarca {limit:g} km como máximo. Planifique cada región por separado.</translation>
    </message>
    <message>
      <source>is {distance:,.0f} km from the other bases. Check its position.</source>
      <translation>está a {distance:,.0f} km de las demás bases. Revise su posición.</translation>
    </message>
    <message>
      <source>A base is left out. {problem}</source>
      <translation>Se omite una base. {problem}</translation>
    </message>
    <message>
      <source>has 0 in the field "{field}", which means no limit. If it has no pilots, give it no drones in the fleet.</source>
      <translation>tiene 0 en el campo «{field}», lo que significa sin límite. Si no tiene pilotos, no le asigne drones en la flota.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} points have a radius, and count as circles.</source>
      <translation>En «{layer}», {count} puntos tienen radio y cuentan como círculos.</translation>
    </message>
    <message>
      <source>In "{layer}", the field "{field}" gives the radius of {count} points.</source>
      <translation>En «{layer}», el campo «{field}» da el radio de {count} puntos.</translation>
    </message>
    <message>
      <source>In "{layer}", the field "{field}" is taken as a radius in metres. Name it radius_m or radius_km.</source>
      <translation>En «{layer}», el campo «{field}» se toma como un radio en metros. Llámelo radius_m o radius_km.</translation>
    </message>
    <message>
      <source>In "{layer}", the lengths in {fields} are taken as radii. If they are not, add a radius_m.</source>
      <translation>En «{layer}», las longitudes de {fields} se toman como radios. Si no lo son, añada un radius_m.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} points have no radius, so only the clearance is kept from them: {features}. Give each a radius_m, or give the zone file itself.</source>
      <translation>En «{layer}», {count} puntos no tienen radio, así que solo se guarda el margen de seguridad: {features}. Dé a cada uno un radius_m, o indique el propio archivo de zonas.</translation>
    </message>
    <message>
      <source>In "{layer}", the field "{field}" does not widen {count} lines or polygons: {features}. If it should, run "Buffer" on them first.</source>
      <translation>En «{layer}», el campo «{field}» no ensancha {count} líneas o polígonos: {features}. Si debe hacerlo, aplíqueles antes «Buffer».</translation>
    </message>
    <message>
      <source>{DEM} "{layer}": heights from {low:.0f} to {high:.0f} m, in cells of {cell:.3g} m. Unit in the file: {units}.</source>
      <translation>{DEM} «{layer}»: alturas de {low:.0f} a {high:.0f} m, en celdas de {cell:.3g} m. Unidad en el archivo: {units}.</translation>
    </message>
    <message>
      <source>none, so metres are assumed</source>
      <translation>ninguna, así que se suponen metros</translation>
    </message>
    <message>
      <source>Of the cells that were read, {share:.1%} have no data, and drones keep off them.</source>
      <translation>De las celdas leídas, el {share:.1%} no tiene datos, y los drones las evitan.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" looks like a hillshade or another grey image, with values from 0 to 255. They are read as metres. Give a raster of heights, or if this is one, set its unit with "gdal_edit -units m".</source>
      <translation>El {DEM} «{layer}» parece un sombreado u otra imagen en grises, con valores de 0 a 255. Se leen como metros. Indique un ráster de alturas o, si este lo es, fije su unidad con "gdal_edit -units m".</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has {count} bands, as an image has, and the first is read as heights. Give a raster with the heights in one band.</source>
      <translation>El {DEM} «{layer}» tiene {count} bandas, como una imagen, y la primera se lee como alturas. Indique un ráster con las alturas en una banda.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is 0 m everywhere round the operation. Check that it has data for this area.</source>
      <translation>El {DEM} «{layer}» vale 0 m en todo el entorno de la operación. Compruebe que tiene datos de esta zona.</translation>
    </message>
    <message>
      <source>If that is wrong, set the unit in the file with "gdal_edit -units ft" (or m, dm, cm).</source>
      <translation>Si no es correcto, fije la unidad en el archivo con "gdal_edit -units ft" (o m, dm, cm).</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" gives its unit as "{unit}", which is not known. One unit is read as {size:g} m.</source>
      <translation>El {DEM} «{layer}» indica la unidad «{unit}», que no se conoce. Una unidad se lee como {size:g} m.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has the unit "{unit}" in its band, but "{other}" in its CRS. "{unit}" is used.</source>
      <translation>El {DEM} «{layer}» tiene la unidad «{unit}» en su banda, pero «{other}» en su SRC. Se usa «{unit}».</translation>
    </message>
    <message>
      <source>Some tiles of {DEM} "{layer}" have the unit "{unit}". Others have none, and are read as metres.</source>
      <translation>Algunas teselas del {DEM} «{layer}» tienen la unidad «{unit}». Otras no tienen ninguna y se leen como metros.</translation>
    </message>
    <message>
      <source>The CRS of {DEM} "{layer}" is in feet, and its heights have no unit. They are read as metres. If they are feet, give the layer a CRS with heights in feet, such as EPSG:8718 for EPSG:2229, or run "gdal_edit -units ft" on the file. "gdal_edit -units m" confirms metres.</source>
      <translation>El SRC del {DEM} «{layer}» está en pies, y sus alturas no tienen unidad. Se leen como metros. Si son pies, asigne a la capa un SRC con alturas en pies, como EPSG:8718 para EPSG:2229, o ejecute "gdal_edit -units ft" sobre el archivo. "gdal_edit -units m" confirma los metros.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" cannot be the true ground under a flight at latitude {lat:.5f}, longitude {lon:.5f}.</source>
      <translation>El {DEM} «{layer}» no puede ser el terreno real bajo un vuelo en latitud {lat:.5f}, longitud {lon:.5f}.</translation>
    </message>
    <message>
      <source>A flat area of {metres:.0f} m ends in walls, as a gap between tiles does, so a drone may hit the ground. Fill the gap, or enter its value as "Additional no data value" in the layer's properties.</source>
      <translation>Una zona plana a {metres:.0f} m termina en paredes, como un hueco entre teselas, así que un dron puede chocar con el suelo. Rellene el hueco o escriba su valor en «Valor adicional sin datos» en las propiedades de la capa.</translation>
    </message>
    <message>
      <source>It has a spike or pit of {metres:.0f} m. Mend those cells, or mark them as no data.</source>
      <translation>Tiene un pico o un pozo de {metres:.0f} m. Corrija esas celdas o márquelas como sin datos.</translation>
    </message>
    <message>
      <source>It steps by {metres:.0f} m from one cell to the next. Check it for gaps, and for tiles in different units.</source>
      <translation>Salta {metres:.0f} m de una celda a la siguiente. Compruebe si tiene huecos o teselas en unidades distintas.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is very fine, so it is read only to {room:g} m beyond the outermost places, and drones stay within that. Resample it to larger cells to allow wider detours.</source>
      <translation>El {DEM} «{layer}» es muy fino, así que solo se lee hasta {room:g} m más allá de los lugares extremos, y los drones no salen de ahí. Remuestréelo a celdas mayores para permitir rodeos más amplios.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has no heights at these bases, which have drones: {bases}. Give one that covers them, fill its voids, or check its CRS.</source>
      <translation>El {DEM} «{layer}» no tiene alturas en estas bases, que tienen drones: {bases}. Use uno que las cubra, rellene sus huecos o revise su SRC.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is a colour image, so its values are not heights. Give a raster with the heights in one band. Terrain-RGB must first be decoded, for example with the Raster Calculator.</source>
      <translation>El {DEM} «{layer}» es una imagen en color, así que sus valores no son alturas. Indique un ráster con las alturas en una banda. Terrain-RGB debe decodificarse antes, por ejemplo con la Calculadora ráster.</translation>
    </message>
    <message>
      <source>The tile "{tile}" of {DEM} "{layer}" is missing or damaged. Put it back.</source>
      <translation>La tesela «{tile}» del {DEM} «{layer}» falta o está dañada. Restáurela.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is not a raster file. Save it as a GeoTIFF.</source>
      <translation>El {DEM} «{layer}» no es un archivo ráster. Guárdelo como GeoTIFF.</translation>
    </message>
    <message>
      <source>Part of {DEM} "{layer}" cannot be read. Copy or download it again.</source>
      <translation>No se puede leer parte del {DEM} «{layer}». Cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has {count:,} cells round the operation, and a plan can take {most:,}. Clip it, or resample it to larger cells.</source>
      <translation>El {DEM} «{layer}» tiene {count:,} celdas en torno a la operación, y un plan admite {most:,}. Recórtelo o remuestréelo a celdas mayores.</translation>
    </message>
    <message>
      <source>Fleet table (example figures)</source>
      <translation>Tabla de flota (cifras de ejemplo)</translation>
    </message>
    <message>
      <source>"{layer}" is a table without geometry. Make a layer of it with "Create points layer from table".</source>
      <translation>«{layer}» es una tabla sin geometría. Conviértala en capa con «Crear capa de puntos a partir de tabla».</translation>
    </message>
    <message>
      <source>In "{layer}", {count} features have no geometry, so the plan cannot heed them: {features}.</source>
      <translation>En «{layer}», {count} objetos no tienen geometría, así que el plan no puede tenerlos en cuenta: {features}.</translation>
    </message>
    <message>
      <source>has a geometry that cannot be read. Draw it again.</source>
      <translation>tiene una geometría ilegible. Vuelva a dibujarla.</translation>
    </message>
    <message>
      <source>cannot be repaired or reprojected. Draw it again.</source>
      <translation>no se puede reparar ni reproyectar. Vuelva a dibujarlo.</translation>
    </message>
    <message>
      <source>is at {x:.10g}, {y:.10g}, which is not on Earth in its CRS. Correct the position or the CRS.</source>
      <translation>está en {x:.10g}, {y:.10g}, que en su SRC no está en la Tierra. Corrija la posición o el SRC.</translation>
    </message>
    <message>
      <source>In "{layer}", these columns are not used: {fields}. The fleet is read from: {usual}.</source>
      <translation>En «{layer}» no se usan estas columnas: {fields}. La flota se lee de: {usual}.</translation>
    </message>
    <message>
      <source>"{layer}" holds no vehicles. Give a row a count of 1 or more.</source>
      <translation>«{layer}» no contiene vehículos. Ponga en alguna fila un count de 1 o más.</translation>
    </message>
    <message>
      <source>There are no vehicles. Set {UAV_COUNT} or {UGV_COUNT} to 1 or more, or give a {FLEET}.</source>
      <translation>No hay vehículos. Ponga {UAV_COUNT} o {UGV_COUNT} en 1 o más, o indique una {FLEET}.</translation>
    </message>
    <message>
      <source>The fleet has {count:,} vehicles, and a plan can take {most:,}. Counts apply at each base: lower them.</source>
      <translation>La flota tiene {count:,} vehículos y un plan admite {most:,}. Las cantidades se aplican a cada base: redúzcalas.</translation>
    </message>
    <message>
      <source>These vehicles can carry drones, but their base has none: {vehicles}. A vehicle carries only drones of its own base, so put both at one base.</source>
      <translation>Estos vehículos pueden transportar drones, pero su base no tiene ninguno: {vehicles}. Un vehículo solo transporta drones de su propia base, así que ponga ambos en la misma.</translation>
    </message>
    <message>
      <source>is a drone, and only ground vehicles carry drones, so its "{value}" in the field "{field}" is not used. Empty that cell, and enter the number in the row of a ground vehicle.</source>
      <translation>es un dron, y solo los vehículos terrestres transportan drones, así que no se usa su "{value}" del campo "{field}". Vacíe esa celda e indique el número en la fila de un vehículo terrestre.</translation>
    </message>
    <message>
      <source>Each drone {problem}</source>
      <translation>Cada dron {problem}</translation>
    </message>
    <message>
      <source>"{layer}" has no column named kind. Add one that holds uav or ugv. Its columns are: {fields}.</source>
      <translation>«{layer}» no tiene una columna llamada kind. Añada una con uav o ugv. Sus columnas son: {fields}.</translation>
    </message>
    <message>
      <source>In "{layer}", the unit of the column "{field}" is not certain. Convert it and name it {usual}.</source>
      <translation>En «{layer}», la unidad de la columna «{field}» no es segura. Conviértala y llámela {usual}.</translation>
    </message>
    <message>
      <source>which must be above zero. Enter the real figure, or leave it empty.</source>
      <translation>que debe ser mayor que cero. Escriba la cifra real o déjelo vacío.</translation>
    </message>
    <message>
      <source>which is not a base. Enter one of: {bases}.</source>
      <translation>que no es una base. Escriba una de estas: {bases}.</translation>
    </message>
    <message>
      <source>has no kind. Enter uav or ugv.</source>
      <translation>no tiene kind. Escriba uav o ugv.</translation>
    </message>
    <message>
      <source>is a ground vehicle, so these columns are not used: {fields}. Limit it with range_km.</source>
      <translation>es un vehículo terrestre, así que no se usan estas columnas: {fields}. Limítelo con range_km.</translation>
    </message>
    <message>
      <source>has "{value}" in the field "{field}", which is not after the start at {start}, so its vehicles have no time. Enter a later time, or leave it empty, and check {START_TIME}.</source>
      <translation>tiene «{value}» en el campo «{field}», que no es posterior al inicio ({start}), así que a sus vehículos no les queda tiempo. Escriba una hora posterior o déjelo vacío, y revise {START_TIME}.</translation>
    </message>
    <message>
      <source>has "{value}" in the field "{field}", and the nearest such time is still to come, so its vehicles wait for it. If they are on duty now, empty that cell.</source>
      <translation>tiene «{value}» en el campo «{field}», y la vez más cercana que es esa hora aún no ha llegado, así que sus vehículos la esperan. Si ya están de servicio, vacíe esa celda.</translation>
    </message>
    <message>
      <source>In "{layer}", the hours are: {hours}.</source>
      <translation>En «{layer}», los horarios son: {hours}.</translation>
    </message>
    <message>
      <source>"{layer}" cannot be opened: {error}</source>
      <translation>No se puede abrir «{layer}»: {error}</translation>
    </message>
    <message>
      <source>"{file}" holds more than 2 GB. Unpack it, and give the layers that the plan needs.</source>
      <translation>«{file}» contiene más de 2 GB. Descomprímalo e indique las capas que necesita el plan.</translation>
    </message>
    <message>
      <source>{ENCODING} is "{encoding}", which is not known. Try cp1252, cp1251, cp1254 or cp932.</source>
      <translation>{ENCODING} es «{encoding}», que no se reconoce. Pruebe cp1252, cp1251, cp1254 o cp932.</translation>
    </message>
    <message>
      <source>The encoding of "{layer}" cannot be told: line {line} is not valid {encoding}. Set {ENCODING} to its code page (cp1252 for Western Europe, cp1251 Cyrillic, cp1254 Turkish, cp932 Japanese), or save it as UTF-8.</source>
      <translation>No se puede determinar la codificación de «{layer}»: la línea {line} no es {encoding} válido. Ponga en {ENCODING} su página de códigos (cp1252 para Europa occidental, cp1251 cirílico, cp1254 turco, cp932 japonés) o guárdelo como UTF-8.</translation>
    </message>
    <message>
      <source>"{layer}" is not Unicode, so the code page {page} is assumed. It then reads {names}. If that is wrong, set {ENCODING}, or save the file as UTF-8.</source>
      <translation>«{layer}» no es Unicode, así que se supone la página de códigos {page}. Con ella se lee {names}. Si no es correcto, indique {ENCODING} o guarde el archivo como UTF-8.</translation>
    </message>
    <message>
      <source>In "{layer}", these fields are read from the descriptions: {fields}.</source>
      <translation>En "{layer}", estos campos se leen de las descripciones: {fields}.</translation>
    </message>
    <message>
      <source>All {count} layers of "{file}" are avoided: {layers}. If you mean only one, give that.</source>
      <translation>Se evitan las {count} capas de «{file}»: {layers}. Si solo se refiere a una, indique esa.</translation>
    </message>
    <message>
      <source>In "{file}", {count} files are not vector layers, and are left out: {files}.</source>
      <translation>En «{file}», {count} archivos no son capas vectoriales y se omiten: {files}.</translation>
    </message>
    <message>
      <source>{parameter} "{value}" cannot be opened as a vector layer. Check the path and the file.</source>
      <translation>{parameter} «{value}» no se puede abrir como capa vectorial. Revise la ruta y el archivo.</translation>
    </message>
    <message>
      <source>{parameter} takes one layer. Join these with "Merge vector layers", and give the result.</source>
      <translation>{parameter} admite una sola capa. Únalas con «Unir capas vectoriales» e indique el resultado.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} circles have their heights in feet. Their radius is taken in metres, which gives the larger zone: {features}.</source>
      <translation>En «{layer}», {count} círculos tienen sus alturas en pies. Su radio se toma en metros, lo que da la zona más grande: {features}.</translation>
    </message>
    <message>
      <source>"{file}" links to "{link}", which is left out: only KML files on this computer are followed. Save a copy of what it holds, and give that.</source>
      <translation>«{file}» enlaza con «{link}», que se omite: solo se siguen los archivos KML de este equipo. Guarde una copia de su contenido e indíquela.</translation>
    </message>
    <message>
      <source>"{file}" holds {count} images, which are left out. Draw what they show as shapes.</source>
      <translation>«{file}» contiene {count} imágenes, que se omiten. Dibuje como formas lo que muestran.</translation>
    </message>
    <message>
      <source>"{layer}" is larger than {size} MB. Keep only the rows and columns that the plan needs.</source>
      <translation>«{layer}» ocupa más de {size} MB. Conserve solo las filas y columnas que necesita el plan.</translation>
    </message>
    <message>
      <source>In "{layer}", a quotation mark in row {row} is never closed. Remove it or close it.</source>
      <translation>En «{layer}», unas comillas de la fila {row} no se cierran. Quítelas o ciérrelas.</translation>
    </message>
    <message>
      <source>Read {count} rows of "{layer}" as {encoding}.</source>
      <translation>Leídas {count} filas de "{layer}" como {encoding}.</translation>
    </message>
    <message>
      <source>has more cells than the header. Put quotes round values that hold the separator.</source>
      <translation>tiene más celdas que la cabecera. Ponga entre comillas los valores que contengan el separador.</translation>
    </message>
    <message>
      <source>"{layer}" has two columns named "{field}". Rename one.</source>
      <translation>«{layer}» tiene dos columnas llamadas «{field}». Cambie el nombre de una.</translation>
    </message>
    <message>
      <source>"{file}" has several sheets, and only "{sheet}" is read. To use another, add it as a layer.</source>
      <translation>«{file}» tiene varias hojas y solo se lee «{sheet}». Para usar otra, añádala como capa.</translation>
    </message>
    <message>
      <source>it declares XML entities (&lt;!ENTITY&gt;), which are not read. Save it again without them.</source>
      <translation>declara entidades XML (&lt;!ENTITY&gt;), que no se leen. Guárdelo de nuevo sin ellas.</translation>
    </message>
    <message>
      <source>{count} repeated incident ids got a suffix.</source>
      <translation>Se añadió un sufijo a {count} identificadores de incidente repetidos.</translation>
    </message>
    <message>
      <source>In "{layer}", "{field}" lies after "{deadline}" in these features, so they will be late: {features}. Correct one of the two.</source>
      <translation>En «{layer}», «{field}» es posterior a «{deadline}» en estos objetos, así que se atenderán con retraso: {features}. Corrija uno de los dos.</translation>
    </message>
    <message>
      <source>In "{layer}", the earliest times are: {times}.</source>
      <translation>En «{layer}», las horas más tempranas son: {times}.</translation>
    </message>
    <message>
      <source>{count} values in descriptions cannot be read, so the defaults are used. {first}</source>
      <translation>No se pueden leer {count} valores de las descripciones, así que se usan los predeterminados. {first}</translation>
    </message>
    <message>
      <source>"{layer}" lies far from the other layers. Check its CRS, and that latitude and longitude are not swapped.</source>
      <translation>«{layer}» está lejos de las demás capas. Revise su SRC y que latitud y longitud no estén intercambiadas.</translation>
    </message>
    <message>
      <source>is {distance:,.0f} km away: latitude and longitude seem swapped. Swap them back.</source>
      <translation>está a {distance:,.0f} km: latitud y longitud parecen intercambiadas. Corríjalas.</translation>
    </message>
    <message>
      <source>is {distance:,.0f} km from the bases, and a plan reaches {limit:g} km at most. Check its position, or plan it from a nearer base.</source>
      <translation>está a {distance:,.0f} km de las bases, y un plan abarca {limit:g} km como máximo. Revise su posición o planifíquelo desde una base más cercana.</translation>
    </message>
    <message>
      <source>Incident fields used: {fields}.</source>
      <translation>Campos de incidente usados: {fields}.</translation>
    </message>
    <message>
      <source>"{layer}" has more than the {most:,} features that one plan can take. Select or filter the features of one district, and plan each district on its own.</source>
      <translation>«{layer}» supera los {most:,} objetos que admite un plan. Seleccione o filtre los de un distrito y planifique cada distrito por separado.</translation>
    </message>
    <message>
      <source>With "{layer}", the obstacles, roads and area have more than the {most:,} vertices that one plan can take. Clip them to the operation, or simplify them and raise the clearance by the same tolerance.</source>
      <translation>Con «{layer}», los obstáculos, las carreteras y el área superan los {most:,} vértices que admite un plan. Recórtelos a la operación, o simplifíquelos y aumente el margen de seguridad en la misma tolerancia.</translation>
    </message>
    <message>
      <source>{parameter} holds "{item}". Give each name once, with its value after a colon, as in {example}.</source>
      <translation>{parameter} contiene "{item}". Indique cada nombre una vez, con su valor tras dos puntos, como en {example}.</translation>
    </message>
    <message>
      <source>Lost: {names}.</source>
      <translation>Perdidos: {names}.</translation>
    </message>
    <message>
      <source>Late: {names}.</source>
      <translation>Retrasados: {names}.</translation>
    </message>
    <message>
      <source>New or corrected: {names}.</source>
      <translation>Nuevos o corregidos: {names}.</translation>
    </message>
    <message>
      <source>Cancelled: {names}.</source>
      <translation>Cancelados: {names}.</translation>
    </message>
    <message>
      <source>Failed: {names}.</source>
      <translation>Fallidos: {names}.</translation>
    </message>
    <message>
      <source>Assigned: {names}.</source>
      <translation>Asignados: {names}.</translation>
    </message>
    <message>
      <source>New damage features: {names}.</source>
      <translation>Nuevos objetos de daños: {names}.</translation>
    </message>
    <message>
      <source>New no-fly zones: {names}.</source>
      <translation>Nuevas zonas de exclusión aérea: {names}.</translation>
    </message>
    <message>
      <source>New fleet: {names}.</source>
      <translation>Flota nueva: {names}.</translation>
    </message>
    <message>
      <source>Wind: {names}.</source>
      <translation>Viento: {names}.</translation>
    </message>
    <message>
      <source>Changed layers: {names}.</source>
      <translation>Capas modificadas: {names}.</translation>
    </message>
    <message>
      <source>No news.</source>
      <translation>Sin novedades.</translation>
    </message>
    <message>
      <source>{label} is "{value}". Give it True or False.</source>
      <translation>{label} es «{value}». Dele True o False.</translation>
    </message>
    <message>
      <source>{label} is "{value}". Give it a number like its default, {default}.</source>
      <translation>{label} es «{value}». Indique un número como su valor predeterminado, {default}.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} closed lines count as the areas inside them: {features}.</source>
      <translation>En «{layer}», {count} líneas cerradas cuentan como las áreas que encierran: {features}.</translation>
    </message>
    <message>
      <source>In "{layer}", lines form a closed outline round a base or an incident. Only the outline is avoided, and vehicles may move inside it. If it is a zone, draw it as a polygon.</source>
      <translation>En «{layer}», hay líneas que forman un contorno cerrado alrededor de una base o un incidente. Solo se evita el contorno, y los vehículos pueden moverse dentro. Si es una zona, dibújela como polígono.</translation>
    </message>
    <message>
      <source>"{layer}" has no CRS. Set it under Layer Properties, Source, or with "Assign projection".</source>
      <translation>«{layer}» no tiene SRC. Defínalo en Propiedades de la capa, Fuente, o con «Asignar proyección».</translation>
    </message>
    <message>
      <source>has no position. Give it one.</source>
      <translation>no tiene posición. Asígnele una.</translation>
    </message>
    <message>
      <source>is at 0, 0, which stands for a missing position. Give it its real one.</source>
      <translation>está en 0, 0, lo que indica una posición ausente. Asígnele la real.</translation>
    </message>
    <message>
      <source>has latitude {lat:g}: latitude and longitude seem swapped. Swap them back.</source>
      <translation>tiene latitud {lat:g}: latitud y longitud parecen intercambiadas. Corríjalas.</translation>
    </message>
    <message>
      <source>which is more than 1,000 km. Check the unit.</source>
      <translation>que supera los 1000 km. Compruebe la unidad.</translation>
    </message>
    <message>
      <source>"{layer}" holds no incidents. Add some, or clear its filter or selection.</source>
      <translation>«{layer}» no contiene incidentes. Añada alguno o quite su filtro o selección.</translation>
    </message>
    <message>
      <source>There is no base. Choose a layer as {BASES}, or click the map to set {BASE_POINT}.</source>
      <translation>No hay ninguna base. Elija una capa como {BASES} o haga clic en el mapa para fijar {BASE_POINT}.</translation>
    </message>
    <message>
      <source>{DEM} is not used: routes have heights only with a drone endurance or {ROAD_SPEEDS}.</source>
      <translation>{DEM} no se usa: las rutas solo tienen alturas con un tiempo de vuelo de los drones o con {ROAD_SPEEDS}.</translation>
    </message>
    <message>
      <source>point</source>
      <translation>punto</translation>
    </message>
    <message>
      <source>Check the roads in "{layer}".</source>
      <translation>Revise las carreteras de "{layer}".</translation>
    </message>
    <message>
      <source>{count} stay open although they say {values} (features {features}). To close one, set status to closed.</source>
      <translation>{count} siguen abiertas aunque indican {values} (objetos {features}). Para cerrar una, ponga closed en status.</translation>
    </message>
    <message>
      <source>{count} gates, points or other shapes close no road: {values} (features {features}). Give those that block the way as {BARRIERS}.</source>
      <translation>{count} portones, puntos u otras formas no cierran ninguna carretera: {values} (objetos {features}). Indique los que bloquean el paso como {BARRIERS}.</translation>
    </message>
    <message>
      <source>{count} stay open with a status that is not understood: {values}. Use open or closed.</source>
      <translation>{count} siguen abiertas con un estado que no se entiende: {values}. Use open o closed.</translation>
    </message>
    <message>
      <source>The tags of {count} are cut off in {values} (features {features}), so closures and one-way rules may be missing. Export them from their source as a GeoPackage.</source>
      <translation>Las etiquetas de {count} están cortadas en {values} (objetos {features}), así que pueden faltar cierres y sentidos únicos. Expórtelas desde su fuente como GeoPackage.</translation>
    </message>
    <message>
      <source>{count} stay open with a class that is not understood: {values}. Filter out any non-roads.</source>
      <translation>{count} siguen abiertas con una clase que no se entiende: {values}. Filtre las que no sean carreteras.</translation>
    </message>
    <message>
      <source>{count} may be driven both ways, as their direction is not understood: {values}. Set oneway to yes, no, or -1 for against the line.</source>
      <translation>{count} podrían recorrerse en ambos sentidos, porque su sentido no se entiende: {values}. Ponga en oneway yes, no, o -1 para el sentido contrario a la línea.</translation>
    </message>
    <message>
      <source>No road class was found, so any footpaths, steps or rivers in the layer count as roads. Give the class in a field named highway.</source>
      <translation>No se encontró ninguna clase de carretera, así que los senderos, escaleras o ríos de la capa cuentan como carreteras. Indique la clase en un campo llamado highway.</translation>
    </message>
    <message>
      <source>The layer gives no directions, so one-way streets are driven both ways. Keep oneway or other_tags in it.</source>
      <translation>La capa no indica sentidos, así que las calles de sentido único se recorren en ambos. Conserve en ella oneway u other_tags.</translation>
    </message>
    <message>
      <source>In "{layer}", the class of a road is read from {fields}.</source>
      <translation>En "{layer}", la clase de carretera se lee de {fields}.</translation>
    </message>
    <message>
      <source>"{layer}" gives no speed limits or road classes, so vehicles keep their own speed. Choose a field of speeds as {ROAD_SPEED_FIELD}.</source>
      <translation>"{layer}" no indica límites de velocidad ni clases de carretera, así que los vehículos mantienen su propia velocidad. Elija un campo de velocidades como {ROAD_SPEED_FIELD}.</translation>
    </message>
    <message>
      <source>Of the {count} points in "{layer}", {blocks} close a road: {values}.</source>
      <translation>De los {count} puntos de "{layer}", {blocks} cierran una carretera: {values}.</translation>
    </message>
    <message>
      <source>{ROAD_SPEED_FIELD} is not used, because {ROAD_SPEEDS} is off. Switch that on to use it.</source>
      <translation>{ROAD_SPEED_FIELD} no se usa porque {ROAD_SPEEDS} está desactivado. Actívelo para usarlo.</translation>
    </message>
    <message>
      <source>Closed in "{layer}": {unclassed} lines without a road class, {railways} railways, {paths} ways that are not for vehicles, and {damaged} roads marked as closed or damaged.</source>
      <translation>Cerradas en "{layer}": {unclassed} líneas sin clase de carretera, {railways} vías férreas, {paths} vías que no son para vehículos y {damaged} carreteras marcadas como cerradas o dañadas.</translation>
    </message>
    <message>
      <source>Read as closed: {values}.</source>
      <translation>Se interpreta como cerrada: {values}.</translation>
    </message>
    <message>
      <source>Every line of "{layer}" is closed. Choose another layer, or switch {ROAD_RULES} off to use them.</source>
      <translation>Todas las líneas de "{layer}" están cerradas. Elija otra capa o desactive {ROAD_RULES} para usarlas.</translation>
    </message>
    <message>
      <source>Open in "{layer}": {count} roads, with {one_way} one-way roads, {tunnels} tunnels, {bridges} bridges and {limits} speed limits.</source>
      <translation>Abiertas en "{layer}": {count} carreteras, con {one_way} de sentido único, {tunnels} túneles, {bridges} puentes y {limits} límites de velocidad.</translation>
    </message>
    <message>
      <source>"{layer}" holds railways, and ground vehicles would drive on them. To leave them out, filter the layer with: {filter}</source>
      <translation>«{layer}» contiene vías férreas, y los vehículos terrestres circularían por ellas. Para excluirlas, filtre la capa con: {filter}</translation>
    </message>
    <message>
      <source>The incident layer has changed for {incidents}, and counts in place of earlier updates.</source>
      <translation>La capa de incidentes ha cambiado para {incidents}, y cuenta en lugar de las actualizaciones anteriores.</translation>
    </message>
    <message>
      <source>These incidents are known already: {incidents}.</source>
      <translation>Estos incidentes ya se conocen: {incidents}.</translation>
    </message>
    <message>
      <source>These incidents are corrected: {incidents}.</source>
      <translation>Estos incidentes se corrigen: {incidents}.</translation>
    </message>
    <message>
      <source>These incidents are served or cancelled, and stay so: {incidents}. For a new delivery to one, give it with a new id.</source>
      <translation>Estos incidentes están atendidos o cancelados, y siguen así: {incidents}. Para una nueva entrega a uno, indíquelo con un id nuevo.</translation>
    </message>
    <message>
      <source>These incidents have the id of another one, so they count as new: {incidents}.</source>
      <translation>Estos incidentes tienen el id de otro, así que cuentan como nuevos: {incidents}.</translation>
    </message>
    <message>
      <source>"{layer}" lacks these bases of the plan, so their pilots are as in the plan: {bases}.</source>
      <translation>En "{layer}" faltan estas bases del plan, así que sus pilotos son los del plan: {bases}.</translation>
    </message>
    <message>
      <source>These incidents cannot be read, so their stops are not compared with them: {incidents}.</source>
      <translation>Estos incidentes no se pueden leer, así que sus paradas no se comparan con ellos: {incidents}.</translation>
    </message>
    <message>
      <source>repeats the vehicle and trip of another. Renumber or delete it.</source>
      <translation>repite el vehículo y el viaje de otro. Renumérelo o elimínelo.</translation>
    </message>
    <message>
      <source>belongs to trip {trip} of {vehicle}, which "{routes}" lacks. Choose layers of the same plan.</source>
      <translation>pertenece al viaje {trip} de {vehicle}, que no está en «{routes}». Elija capas del mismo plan.</translation>
    </message>
    <message>
      <source>"{layer}" lacks stops of {vehicle}, trip {trip}. Clear its filter or selection, and choose layers of the same plan.</source>
      <translation>A «{layer}» le faltan paradas de {vehicle}, viaje {trip}. Quite su filtro o selección y elija capas del mismo plan.</translation>
    </message>
    <message>
      <source>which is not a status. Enter ok, lost or stranded.</source>
      <translation>que no es un estado. Escriba ok, lost o stranded.</translation>
    </message>
    <message>
      <source>has a speed_kmh that is not above zero. Enter the real speed.</source>
      <translation>tiene un speed_kmh que no es mayor que cero. Escriba la velocidad real.</translation>
    </message>
    <message>
      <source>"{layer}" is not the {output} layer of a plan: it lacks the fields {fields}. Choose that layer.</source>
      <translation>«{layer}» no es la capa {output} de un plan: le faltan los campos {fields}. Elija esa capa.</translation>
    </message>
    <message>
      <source>has nothing in the field "{field}". Fill it in.</source>
      <translation>tiene vacío el campo «{field}». Rellénelo.</translation>
    </message>
    <message>
      <source>has lost the Z or M values that give its heights and minutes. Use a copy of the plan in a format that holds both, such as GeoPackage, or plan again.</source>
      <translation>ha perdido los valores Z o M que dan sus alturas y minutos. Use una copia del plan en un formato que admita ambos, como GeoPackage, o planifique de nuevo.</translation>
    </message>
    <message>
      <source>is not a line. Draw its route.</source>
      <translation>no es una línea. Dibuje su ruta.</translation>
    </message>
    <message>
      <source>is not a point. Place its stop.</source>
      <translation>no es un punto. Sitúe su parada.</translation>
    </message>
    <message>
      <source>has a vertex without Z or M. Enter its height and minute in the Vertex Editor.</source>
      <translation>tiene un vértice sin Z o M. Escriba su altura y su minuto en el Editor de vértices.</translation>
    </message>
    <message>
      <source>runs backwards in time after minute {minute:.2f}. Correct its M values in the Vertex Editor.</source>
      <translation>retrocede en el tiempo tras el minuto {minute:.2f}. Corrija sus valores M en el Editor de vértices.</translation>
    </message>
    <message>
      <source>has M values from minute {first:.2f} to {last:.2f}, which are not its depart_min and return_min. Change the fields and the M values together.</source>
      <translation>tiene valores M del minuto {first:.2f} al {last:.2f}, que no son su depart_min y su return_min. Cambie los campos y los valores M a la vez.</translation>
    </message>
    <message>
      <source>has a figure that no drone can have: {problem}</source>
      <translation>tiene una cifra que ningún dron puede tener: {problem}</translation>
    </message>
    <message>
      <source>The plan leaves {count} incidents unserved, and the export does not show them. Give its Unserved layer as {PLAN_UNSERVED}.</source>
      <translation>El plan deja {count} incidentes sin atender y la exportación no los muestra. Indique su capa Sin atender como {PLAN_UNSERVED}.</translation>
    </message>
    <message>
      <source>The plan leaves {count} incidents unserved, but "{layer}" holds {found}. Clear its filter or selection, and choose layers of the same plan.</source>
      <translation>El plan deja {count} incidentes sin atender, pero «{layer}» contiene {found}. Quite su filtro o selección y elija capas del mismo plan.</translation>
    </message>
    <message>
      <source>is the incident "{incident}", which this plan serves. Choose layers of the same plan.</source>
      <translation>es el incidente «{incident}», que este plan atiende. Elija capas del mismo plan.</translation>
    </message>
    <message>
      <source>which is not a reason. Enter one of: {reasons}.</source>
      <translation>que no es un motivo. Escriba uno de estos: {reasons}.</translation>
    </message>
    <message>
      <source>is not a point. Place it where the incident is.</source>
      <translation>no es un punto. Sitúelo donde está el incidente.</translation>
    </message>
    <message>
      <source>"{layer}" holds no site, so no forward base is tried. Check its filter and selection.</source>
      <translation>"{layer}" no contiene ningún sitio, así que no se prueba ninguna base avanzada. Compruebe su filtro y su selección.</translation>
    </message>
    <message>
      <source>Site {number}</source>
      <translation>Sitio {number}</translation>
    </message>
    <message>
      <source>The site "{site}" is left out. {problem}</source>
      <translation>Se omite el sitio "{site}". {problem}</translation>
    </message>
    <message>
      <source>The site "{site}" is left out: it is {distance:,.0f} km from the bases. Check its position.</source>
      <translation>Se omite el sitio "{site}": está a {distance:,.0f} km de las bases. Compruebe su posición.</translation>
    </message>
    <message>
      <source>"{layer}" had {before} features and now gives none. Unless that is meant, mend the layer or its filter, and update again.</source>
      <translation>"{layer}" tenía {before} objetos y ahora no da ninguno. Si no es intencionado, corrija la capa o su filtro y actualice de nuevo.</translation>
    </message>
    <message>
      <source>"{layer}" has only {kept} of its {before} features left as they were, and now has {now}. Check that it is the right layer, and its filter.</source>
      <translation>"{layer}" solo conserva sin cambios {kept} de sus {before} objetos, y ahora tiene {now}. Compruebe que es la capa correcta, y su filtro.</translation>
    </message>
    <message>
      <source>"{layer}" has changed: it had {before} features and now has {now}.</source>
      <translation>"{layer}" ha cambiado: tenía {before} objetos y ahora tiene {now}.</translation>
    </message>
    <message>
      <source>"{layer}" no longer has the fields {fields}. Check that the plan can do without them.</source>
      <translation>"{layer}" ya no tiene los campos {fields}. Compruebe que el plan puede prescindir de ellos.</translation>
    </message>
    <message>
      <source>"{layer}" gives no features, so nothing in it is avoided. Check the file, and the layer's filter and selection.</source>
      <translation>«{layer}» no aporta ningún objeto, así que no se evita nada de ella. Compruebe el archivo, y el filtro y la selección de la capa.</translation>
    </message>
    <message>
      <source>"{layer}" holds {count} parts that are not lines, and so are not roads.</source>
      <translation>«{layer}» contiene {count} partes que no son líneas y, por tanto, no son carreteras.</translation>
    </message>
    <message>
      <source>"{layer}" holds {count} parts that enclose no area, and are ignored.</source>
      <translation>«{layer}» contiene {count} partes que no encierran superficie, y se ignoran.</translation>
    </message>
    <message>
      <source>{AREA} "{layer}" holds no polygon near the bases. Check its CRS and filter, or leave {AREA} empty.</source>
      <translation>{AREA} «{layer}» no contiene ningún polígono cerca de las bases. Revise su SRC y su filtro, o deje {AREA} vacío.</translation>
    </message>
    <message>
      <source>"{layer}" still holds {count} features that are not damaged, and routes avoid them too. To leave them out, filter the layer with: {filter}</source>
      <translation>«{layer}» aún contiene {count} objetos sin daños, y las rutas también los evitan. Para excluirlos, filtre la capa con: {filter}</translation>
    </message>
    <message>
      <source>The field "{field}" of "{layer}" is not used. If it holds {usual}, choose it as {parameter}.</source>
      <translation>El campo «{field}» de «{layer}» no se usa. Si contiene {usual}, elíjalo como {parameter}.</translation>
    </message>
    <message>
      <source>These fields of "{layer}" are not used: {fields}. If they hold what the brackets say, give them those names, or choose them as the incident fields.</source>
      <translation>Estos campos de "{layer}" no se usan: {fields}. Si contienen lo indicado entre paréntesis, deles esos nombres o elíjalos como campos de los incidentes.</translation>
    </message>
    <message>
      <source>The field "{field}" of "{layer}" is not used. If it holds {usual}, give it that name.</source>
      <translation>El campo «{field}» de «{layer}» no se usa. Si contiene {usual}, póngale ese nombre.</translation>
    </message>
    <message>
      <source>In "{layer}", the times in {fields} are not used, so those zones are always in force. To use them, name the fields from_min and until_min.</source>
      <translation>En «{layer}», las horas de {fields} no se usan, así que esas zonas están siempre en vigor. Para usarlas, llame a los campos from_min y until_min.</translation>
    </message>
    <message>
      <source>In "{layer}", the times in {fields} are not used, so its features are always avoided. Only no-fly zones can have times.</source>
      <translation>En «{layer}», las horas de {fields} no se usan, así que sus objetos se evitan siempre. Solo las zonas de exclusión aérea pueden tener horario.</translation>
    </message>
    <message>
      <source>which is not a number. Enter a number, or leave it empty.</source>
      <translation>que no es un número. Escriba un número o déjelo vacío.</translation>
    </message>
    <message>
      <source>whose unit is not known here. Enter a plain number in the field's own unit.</source>
      <translation>cuya unidad no se reconoce aquí. Escriba solo el número, en la unidad del campo.</translation>
    </message>
    <message>
      <source>which could be thousands or decimals. Write it without a thousands separator.</source>
      <translation>que podría indicar miles o decimales. Escríbalo sin separador de miles.</translation>
    </message>
    <message>
      <source>which is below zero. Enter zero or more.</source>
      <translation>que es menor que cero. Escriba cero o más.</translation>
    </message>
    <message>
      <source>which is more than a week. Enter minutes.</source>
      <translation>que es más de una semana. Escriba minutos.</translation>
    </message>
    <message>
      <source>which cannot be a real figure. Enter the real one, or leave it empty.</source>
      <translation>que no puede ser una cifra real. Introduzca la real o déjelo vacío.</translation>
    </message>
    <message>
      <source>which is not a whole number. Enter one.</source>
      <translation>que no es un número entero. Escriba uno.</translation>
    </message>
    <message>
      <source>which could be a time of day or a duration. Enter minutes, or a full date and time.</source>
      <translation>que podría ser una hora del día o una duración. Escriba minutos, o fecha y hora completas.</translation>
    </message>
    <message>
      <source>which is not a priority. Enter 1 to 5, or red, high, yellow or green.</source>
      <translation>que no es una prioridad. Escriba de 1 a 5, o red, high, yellow o green.</translation>
    </message>
    <message>
      <source>which is not a kind of vehicle. Enter uav or ugv.</source>
      <translation>que no es una clase de vehículo. Escriba uav o ugv.</translation>
    </message>
    <message>
      <source>which is no vehicle. Enter uav, ugv, the name of a fleet row or that of a vehicle.</source>
      <translation>que no es un vehículo. Escriba uav, ugv, el nombre de una fila de la flota o el de un vehículo.</translation>
    </message>
    <message>
      <source>which belongs in the other column. Swap latitude and longitude.</source>
      <translation>que corresponde a la otra columna. Intercambie latitud y longitud.</translation>
    </message>
    <message>
      <source>which is not a coordinate. Enter decimal degrees, such as 42.6281.</source>
      <translation>que no es una coordenada. Escriba grados decimales, como 42.6281.</translation>
    </message>
    <message>
      <source>"{layer}" has no geometry, and no latitude and longitude among its columns ({fields}). Name them with {X_FIELD} and {Y_FIELD}, or call them latitude and longitude.</source>
      <translation>«{layer}» no tiene geometría, ni latitud y longitud entre sus columnas ({fields}). Indíquelas con {X_FIELD} e {Y_FIELD}, o llámelas latitude y longitude.</translation>
    </message>
    <message>
      <source>"{layer}" has several coordinate columns ({fields}). Choose with {X_FIELD} and {Y_FIELD}.</source>
      <translation>«{layer}» tiene varias columnas de coordenadas ({fields}). Elija con {X_FIELD} e {Y_FIELD}.</translation>
    </message>
    <message>
      <source>In "{layer}", the values of "{field}" are not degrees. Give their CRS as {TABLE_CRS}.</source>
      <translation>En «{layer}», los valores de «{field}» no son grados. Indique su SRC en {TABLE_CRS}.</translation>
    </message>
    <message>
      <source>which is not WKT. Write it as POINT (13.28 42.63), longitude first.</source>
      <translation>que no es WKT. Escríbalo como POINT (13.28 42.63), con la longitud primero.</translation>
    </message>
    <message>
      <source>which is not a real time of day. Write it as 14:05.</source>
      <translation>que no es una hora del día real. Escríbala como 14:05.</translation>
    </message>
    <message>
      <source>which is not a real date. Write it as 2024-01-31 14:30.</source>
      <translation>que no es una fecha real. Escríbala como 2024-01-31 14:30.</translation>
    </message>
    <message>
      <source>in which day and month are ambiguous. Write it as 2024-01-31 14:30.</source>
      <translation>donde el día y el mes son ambiguos. Escríbala como 2024-01-31 14:30.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines are read as time from the start: {values}. If a time of day is meant, write it with its date, as 2024-01-31 14:30.</source>
      <translation>En «{layer}», campo «{field}», estos plazos se leen como tiempo desde el inicio: {values}. Si se trata de una hora del día, escríbala con su fecha, como 2024-01-31 14:30.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines fall in the hour when the clocks change: {values}. The earliest reading after the start is taken. To be exact, add the offset, such as +01:00.</source>
      <translation>En «{layer}», campo «{field}», estos plazos caen en la hora del cambio horario: {values}. Se toma la primera lectura posterior al inicio. Para ser exacto, añada el desfase, como +01:00.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines lie before the start at {start}: {values}. Check them, and {START_TIME}.</source>
      <translation>En «{layer}», campo «{field}», estos plazos son anteriores al inicio ({start}): {values}. Revíselos, y también {START_TIME}.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines lie more than two days after the start at {start}: {values}. Check their dates and their unit, and {START_TIME}.</source>
      <translation>En «{layer}», campo «{field}», estos plazos caen más de dos días después del inicio ({start}): {values}. Revise sus fechas, su unidad y {START_TIME}.</translation>
    </message>
    <message>
      <source>In "{layer}", the name of the field "{field}" gives a unit that cannot be converted, so its numbers are read as {unit}. Convert them if that is wrong.</source>
      <translation>En «{layer}», el nombre del campo «{field}» indica una unidad que no se puede convertir, así que sus números se leen como {unit}. Conviértalos si no es correcto.</translation>
    </message>
    <message>
      <source>In "{layer}", plain numbers in the field "{field}" are read as {unit}.</source>
      <translation>En «{layer}», los números sin unidad del campo «{field}» se leen como {unit}.</translation>
    </message>
    <message>
      <source>{parameter} names the field "{field}", which "{layer}" does not have. Choose one of: {fields}.</source>
      <translation>{parameter} nombra el campo «{field}», que «{layer}» no tiene. Elija uno de estos: {fields}.</translation>
    </message>
    <message>
      <source>"{file}" holds several layers ({layers}). Open the one that you mean, and give that.</source>
      <translation>«{file}» contiene varias capas ({layers}). Abra la que quiere usar e indique esa.</translation>
    </message>
    <message>
      <source>In "{layer}", feature {feature}, field "{field}" holds "{value}", {problem}</source>
      <translation>En «{layer}», objeto {feature}, el campo «{field}» contiene «{value}», {problem}</translation>
    </message>
    <message>
      <source>In "{layer}", feature {feature} {problem}</source>
      <translation>En «{layer}», el objeto {feature} {problem}</translation>
    </message>
    <message>
      <source>which is not an MGRS reference. Check its letters and digits.</source>
      <translation>que no es una referencia MGRS. Revise sus letras y cifras.</translation>
    </message>
    <message>
      <source>which names a square of a kilometre or more. Give at least six digits.</source>
      <translation>que designa un cuadrado de un kilómetro o más. Indique al menos seis cifras.</translation>
    </message>
    <message>
      <source>which is not a position. Write it as 42.6281, 13.2924, or as an MGRS reference.</source>
      <translation>que no es una posición. Escríbala como 42.6281, 13.2924, o como referencia MGRS.</translation>
    </message>
    <message>
      <source>In "{layer}", positions are read from the field "{field}" as MGRS.</source>
      <translation>En «{layer}», las posiciones se leen del campo «{field}» como MGRS.</translation>
    </message>
    <message>
      <source>In "{layer}", positions are read from the field "{field}", longitude or X first.</source>
      <translation>En «{layer}», las posiciones se leen del campo «{field}», con la longitud o X primero.</translation>
    </message>
    <message>
      <source>In "{layer}", positions are read from the field "{field}", latitude first.</source>
      <translation>En «{layer}», las posiciones se leen del campo «{field}», con la latitud primero.</translation>
    </message>
    <message>
      <source>which is not after its "{field}". Enter a later time, or leave it empty.</source>
      <translation>que no es posterior a su «{field}». Escriba una hora posterior o déjelo vacío.</translation>
    </message>
    <message>
      <source>which looks like a date that was saved as a number. Write it as 2024-01-31 14:30.</source>
      <translation>que parece una fecha guardada como número. Escríbala como 2024-01-31 14:30.</translation>
    </message>
    <message>
      <source>which is not a time. Enter minutes from the start, 14:05 or 2024-01-31 14:05.</source>
      <translation>que no es una hora. Escriba minutos desde el inicio, 14:05 o 2024-01-31 14:05.</translation>
    </message>
    <message>
      <source>which could be a time of day or a duration. Write it as 14:05, or as 90 min.</source>
      <translation>que podría ser una hora del día o una duración. Escríbalo como 14:05 o como 90 min.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these times are read as time from the start: {values}. If a time of day is meant, write it as 14:05.</source>
      <translation>En «{layer}», campo «{field}», estos valores se leen como tiempo desde el inicio: {values}. Si se trata de una hora del día, escríbala como 14:05.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these times fall in the hour when the clocks change: {values}. The earliest reading after the start is taken. To be exact, add the offset, such as +01:00.</source>
      <translation>En «{layer}», campo «{field}», estas horas caen en la hora del cambio horario: {values}. Se toma la primera lectura posterior al inicio. Para ser exacto, añada el desfase, como +01:00.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these times lie more than two days after the start at {start}: {values}. Check their dates and their unit, and {START_TIME}.</source>
      <translation>En «{layer}», campo «{field}», estas horas caen más de dos días después del inicio ({start}): {values}. Revise sus fechas, su unidad y {START_TIME}.</translation>
    </message>
    <message>
      <source>which is no list of whole numbers. Enter one such as 1 2 5, or leave it empty.</source>
      <translation>que no es una lista de números enteros. Escriba una como 1 2 5, o déjelo vacío.</translation>
    </message>
    <message>
      <source>which gives the number {number} a second time. Give each vehicle of a name its own.</source>
      <translation>que repite el número {number}. Dé un número propio a cada vehículo del mismo nombre.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones give heights that are not used, such as {heights}, so they are avoided at all levels: {features}. If the flights stay clear of one, filter it out.</source>
      <translation>En «{layer}», {count} zonas dan alturas que no se usan, como {heights}, así que se evitan en todos los niveles: {features}. Si los vuelos quedan fuera de alguna, exclúyala con un filtro.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones are in force only for a time: {zones}.</source>
      <translation>En «{layer}», {count} zonas están en vigor solo durante un tiempo: {zones}.</translation>
    </message>
    <message>
      <source>In "{layer}", zones have times of their own, but always count, since {ZONE_TIMES} is off.</source>
      <translation>En «{layer}», hay zonas con horario propio, pero cuentan siempre, porque {ZONE_TIMES} está desactivado.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones give times that are not understood, such as {times}, so they are always in force: {features}. If you know when one is, give it from_min and until_min.</source>
      <translation>En «{layer}», {count} zonas dan horas que no se entienden, como {times}, así que están siempre en vigor: {features}. Si sabe cuándo lo está alguna, indíquelo en from_min y until_min.</translation>
    </message>
    <message>
      <source>In "{layer}", the numbers in {fields} could be minutes or times of day, so these zones are always in force: {features}. Write them as 14:05, or as 90 min.</source>
      <translation>En «{layer}», los números de {fields} podrían ser minutos u horas del día, así que estas zonas están siempre en vigor: {features}. Escríbalos como 14:05 o como 90 min.</translation>
    </message>
    <message>
      <source>These zones are always in force, because their times cannot be used: {features}. {first}</source>
      <translation>Estas zonas están siempre en vigor, porque sus horas no se pueden usar: {features}. {first}</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones are unrestricted, and are left out: {features}.</source>
      <translation>En «{layer}», {count} zonas no tienen restricción y se omiten: {features}.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones or parts of them lie above the flight band, {height:g} m or more above the ground, and are left out: {features}.</source>
      <translation>En «{layer}», {count} zonas o partes de ellas quedan por encima de la franja de vuelo, a {height:g} m o más sobre el suelo, y se omiten: {features}.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones begin above the ground, but below {height:g} m, so they are avoided at all levels: {features}.</source>
      <translation>En «{layer}», {count} zonas empiezan por encima del suelo, pero por debajo de {height:g} m, así que se evitan en todos los niveles: {features}.</translation>
    </message>
    <message>
      <source>{START_TIME} is {start}, and the calendar does not reach that far. Check its year.</source>
      <translation>{START_TIME} es {start}, y el calendario no llega tan lejos. Compruebe el año.</translation>
    </message>
    <message>
      <source>The plan would last {days:,.0f} days, because {figure} is {value:g}. Enter the real figure.</source>
      <translation>El plan duraría {days:,.0f} días, porque {figure} es {value:g}. Introduzca la cifra real.</translation>
    </message>
    <message>
      <source>Drones fly only by daylight</source>
      <translation>Los drones vuelan solo de día</translation>
    </message>
    <message>
      <source>Between sunrise and sunset at their base, in the first daylight that has not ended.</source>
      <translation>Entre la salida y la puesta del sol en su base, en el primer periodo de luz que no haya terminado.</translation>
    </message>
    <message>
      <source>Pilots at each base</source>
      <translation>Pilotos en cada base</translation>
    </message>
    <message>
      <source>The most drones of a base that are out at once, where its field pilots is empty. 0 means no limit.</source>
      <translation>Máximo de drones de una base en vuelo a la vez, si su campo pilots está vacío. 0 significa sin límite.</translation>
    </message>
    <message>
      <source>Walking speed (km/h)</source>
      <translation>Velocidad a pie (km/h)</translation>
    </message>
    <message>
      <source>A ground vehicle's stop also lasts for the walk to the incident and back. 0: not counted.</source>
      <translation>La parada de un vehículo terrestre incluye también la ida y vuelta a pie al incidente. 0: no se cuenta.</translation>
    </message>
    <message>
      <source>Use the times in drone zone files</source>
      <translation>Usar los horarios de los archivos de zonas de drones</translation>
    </message>
    <message>
      <source>A zone of an ED-269 or ED-318 file counts only while it is in force. Off: it always counts.</source>
      <translation>Una zona de un archivo ED-269 o ED-318 solo cuenta mientras está en vigor. Desactivado: cuenta siempre.</translation>
    </message>
    <message>
      <source>Id field</source>
      <translation>Campo de identificador</translation>
    </message>
    <message>
      <source>Names each incident. Unset: the field id, else the feature id.</source>
      <translation>Da nombre a cada incidente. Sin definir: el campo id o, si falta, el id del objeto.</translation>
    </message>
    <message>
      <source>Demand field (kg)</source>
      <translation>Campo de demanda (kg)</translation>
    </message>
    <message>
      <source>The load to deliver. Unset: the field demand_kg.</source>
      <translation>La carga que entregar. Sin definir: el campo demand_kg.</translation>
    </message>
    <message>
      <source>Priority field</source>
      <translation>Campo de prioridad</translation>
    </message>
    <message>
      <source>1 (most urgent) to 5, or red, high, yellow, green. Unset: the field priority, else 3.</source>
      <translation>De 1 (lo más urgente) a 5, o red, high, yellow, green. Sin definir: el campo priority o, si falta, 3.</translation>
    </message>
    <message>
      <source>Service time field (min)</source>
      <translation>Campo de tiempo de servicio (min)</translation>
    </message>
    <message>
      <source>Time at the stop. Unset: the field service_min.</source>
      <translation>Tiempo en la parada. Sin definir: el campo service_min.</translation>
    </message>
    <message>
      <source>Deadline field</source>
      <translation>Campo de plazo</translation>
    </message>
    <message>
      <source>Minutes from the start, or a date and time. Unset: the field deadline_min.</source>
      <translation>Minutos desde el inicio, o fecha y hora. Sin definir: el campo deadline_min.</translation>
    </message>
    <message>
      <source>Needs field</source>
      <translation>Campo de vehículo requerido</translation>
    </message>
    <message>
      <source>uav, ugv, a fleet row, one vehicle, or empty for any. Unset: the field needs.</source>
      <translation>uav, ugv, una fila de la flota, un vehículo, o vacío para cualquiera. Sin definir: el campo needs.</translation>
    </message>
    <message>
      <source>Default demand (kg)</source>
      <translation>Demanda predeterminada (kg)</translation>
    </message>
    <message>
      <source>For an incident that gives none.</source>
      <translation>Para un incidente que no lo indique.</translation>
    </message>
    <message>
      <source>Default service time (min)</source>
      <translation>Tiempo de servicio predeterminado (min)</translation>
    </message>
    <message>
      <source>For a table without geometry. Both may name one column. Unset: found by its name.</source>
      <translation>Para una tabla sin geometría. Ambos pueden nombrar la misma columna. Sin valor: se busca por su nombre.</translation>
    </message>
    <message>
      <source>Longitude or X column</source>
      <translation>Columna de longitud o X</translation>
    </message>
    <message>
      <source>Latitude or Y column</source>
      <translation>Columna de latitud o Y</translation>
    </message>
    <message>
      <source>CRS of those columns</source>
      <translation>SRC de esas columnas</translation>
    </message>
    <message>
      <source>Unset: longitude and latitude in WGS 84.</source>
      <translation>Sin definir: longitud y latitud en WGS 84.</translation>
    </message>
    <message>
      <source>Encoding of CSV files</source>
      <translation>Codificación de los archivos CSV</translation>
    </message>
    <message>
      <source>The code page of a file that is not Unicode, such as cp1252 or cp932. Unset: guessed, with a warning.</source>
      <translation>La página de códigos de un archivo que no es Unicode, como cp1252 o cp932. Sin valor: se deduce, con un aviso.</translation>
    </message>
    <message>
      <source>One base, clicked on the map</source>
      <translation>Una base, marcada en el mapa</translation>
    </message>
    <message>
      <source>Finish soonest</source>
      <translation>Terminar cuanto antes</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Menor distancia</translation>
    </message>
    <message>
      <source>Reach the urgent soonest</source>
      <translation>Llegar antes a lo urgente</translation>
    </message>
    <message>
      <source>Least energy</source>
      <translation>Menor energía</translation>
    </message>
    <message>
      <source>Published method (EGA, Informed-RRT*, CMA-ES)</source>
      <translation>Método publicado (EGA, Informed-RRT*, CMA-ES)</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <source>What to improve, once as many incidents as possible are served and deadlines are met.</source>
      <translation>Qué mejorar, una vez atendidos todos los incidentes posibles y cumplidos los plazos.</translation>
    </message>
    <message>
      <source>Search time (s)</source>
      <translation>Tiempo de búsqueda (s)</translation>
    </message>
    <message>
      <source>Any time gives a valid plan, and more gives a better one. Reading and path finding come on top.</source>
      <translation>Cualquier tiempo da un plan válido; más tiempo, uno mejor. La lectura y el cálculo de trayectos van aparte.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>The published method is there for study and comparison. For an operation, use the best plan.</source>
      <translation>El método publicado sirve para estudio y comparación. En una operación, use el mejor plan.</translation>
    </message>
    <message>
      <source>Iterations, in place of the search time</source>
      <translation>Iteraciones, en lugar del tiempo de búsqueda</translation>
    </message>
    <message>
      <source>Above 0, a fixed amount of search: the same seed then gives the same plan.</source>
      <translation>Mayor que 0, una cantidad fija de búsqueda: la misma semilla da entonces el mismo plan.</translation>
    </message>
    <message>
      <source>Another seed gives another search.</source>
      <translation>Otra semilla da otra búsqueda.</translation>
    </message>
    <message>
      <source>Published method: population</source>
      <translation>Método publicado: población</translation>
    </message>
    <message>
      <source>Individuals in each generation.</source>
      <translation>Individuos de cada generación.</translation>
    </message>
    <message>
      <source>Published method: first mutation rate</source>
      <translation>Método publicado: tasa inicial de mutación</translation>
    </message>
    <message>
      <source>From 0 to 1; the paper's mu0.</source>
      <translation>De 0 a 1; el mu0 del artículo.</translation>
    </message>
    <message>
      <source>Published method: mutation decay</source>
      <translation>Método publicado: decaimiento de la mutación</translation>
    </message>
    <message>
      <source>How fast that rate falls; the paper's alpha.</source>
      <translation>Rapidez con que baja esa tasa; el alfa del artículo.</translation>
    </message>
    <message>
      <source>Published method: elite share</source>
      <translation>Método publicado: proporción de élite</translation>
    </message>
    <message>
      <source>The best share of a generation lives on; 0 to 0.9.</source>
      <translation>La mejor parte de una generación sobrevive; de 0 a 0,9.</translation>
    </message>
    <message>
      <source>Published method: samples for a leg</source>
      <translation>Método publicado: muestras por tramo</translation>
    </message>
    <message>
      <source>How long Informed-RRT* searches each leg.</source>
      <translation>Cuánto busca Informed-RRT* en cada tramo.</translation>
    </message>
    <message>
      <source>Start time</source>
      <translation>Hora de inicio</translation>
    </message>
    <message>
      <source>The date and time of minute 0. Unset: now, or for a re-plan the start of the previous plan.</source>
      <translation>Fecha y hora del minuto 0. Sin definir: ahora o, al replanificar, el inicio del plan anterior.</translation>
    </message>
    <message>
      <source>CRS of the results</source>
      <translation>SRC de los resultados</translation>
    </message>
    <message>
      <source>Unset: that of the incidents.</source>
      <translation>Sin definir: el de los incidentes.</translation>
    </message>
    <message>
      <source>Aircraft avoid damage too</source>
      <translation>Las aeronaves también evitan los daños</translation>
    </message>
    <message>
      <source>For smoke, fire or moving slopes. Otherwise aircraft fly over damage.</source>
      <translation>Para humo, fuego o laderas inestables. Si no, las aeronaves sobrevuelan los daños.</translation>
    </message>
    <message>
      <source>Follow road rules</source>
      <translation>Respetar las normas viales</translation>
    </message>
    <message>
      <source>Follows one-way streets, and keeps off footways and the like. Off: every line is a two-way road.</source>
      <translation>Respeta las calles de sentido único y evita sendas peatonales y similares. Desactivado: toda línea es una carretera de doble sentido.</translation>
    </message>
    <message>
      <source>Use road speeds</source>
      <translation>Usar las velocidades de las vías</translation>
    </message>
    <message>
      <source>Ground vehicles take the quickest way, no faster than each road allows.</source>
      <translation>Los vehículos terrestres toman el camino más rápido, sin superar lo que permite cada vía.</translation>
    </message>
    <message>
      <source>Road speed field (km/h)</source>
      <translation>Campo de velocidad de la vía (km/h)</translation>
    </message>
    <message>
      <source>Used with road speeds. Unset: the speed limit, else a usual speed for the class of road.</source>
      <translation>Se usa con las velocidades de las vías. Sin definir: el límite de velocidad o, si no hay, una velocidad habitual para la clase de vía.</translation>
    </message>
    <message>
      <source>A vehicle stays at least this far from every obstacle.</source>
      <translation>Un vehículo se mantiene al menos a esta distancia de todo obstáculo.</translation>
    </message>
    <message>
      <source>Cruise levels lie in this band, 15 m apart, above ground.</source>
      <translation>Los niveles de crucero están en esta franja, cada 15 m, sobre el terreno.</translation>
    </message>
    <message>
      <source>These vehicles stay this far apart, except within 100 m of a base or launch site. 0: not planned.</source>
      <translation>Estos vehículos mantienen esta distancia entre sí, salvo a menos de 100 m de una base o un punto de lanzamiento. 0: no se planifica.</translation>
    </message>
    <message>
      <source>Ground clearance (m)</source>
      <translation>Margen de seguridad en tierra (m)</translation>
    </message>
    <message>
      <source>Air clearance (m)</source>
      <translation>Margen de seguridad en el aire (m)</translation>
    </message>
    <message>
      <source>Approach (m)</source>
      <translation>Aproximación (m)</translation>
    </message>
    <message>
      <source>The furthest that a vehicle may stop from an incident or base that it cannot reach itself.</source>
      <translation>Distancia máxima a la que un vehículo puede parar de un incidente o una base que no alcanza.</translation>
    </message>
    <message>
      <source>Longest walk through damage (m)</source>
      <translation>Recorrido a pie máximo por daños (m)</translation>
    </message>
    <message>
      <source>At most this much of a walk may lie in damage. Unset: no limit, but a warning above 20 m.</source>
      <translation>Como máximo, esta parte del trayecto a pie puede quedar en zona dañada. Sin definir: sin límite, pero con un aviso por encima de 20 m.</translation>
    </message>
    <message>
      <source>Road gap to close (m)</source>
      <translation>Hueco de carretera que se cierra (m)</translation>
    </message>
    <message>
      <source>The end of a road joins any other road this near to it.</source>
      <translation>El extremo de una carretera se une a cualquier otra que esté a esta distancia.</translation>
    </message>
    <message>
      <source>Air separation (m)</source>
      <translation>Separación en el aire (m)</translation>
    </message>
    <message>
      <source>Ground separation (m)</source>
      <translation>Separación en tierra (m)</translation>
    </message>
    <message>
      <source>Lowest cruise level (m)</source>
      <translation>Nivel de crucero más bajo (m)</translation>
    </message>
    <message>
      <source>Highest cruise level (m)</source>
      <translation>Nivel de crucero más alto (m)</translation>
    </message>
    <message>
      <source>Time margin (s)</source>
      <translation>Margen de tiempo (s)</translation>
    </message>
    <message>
      <source>Vehicles stay apart even when one is this much early or late.</source>
      <translation>Los vehículos siguen separados aunque uno se adelante o se retrase este tiempo.</translation>
    </message>
    <message>
      <source>Launch gap (s)</source>
      <translation>Intervalo entre despegues (s)</translation>
    </message>
    <message>
      <source>The least time between two drones that take off or land at one base or carrier.</source>
      <translation>El tiempo mínimo entre dos drones que despegan o aterrizan en una misma base o un mismo portador.</translation>
    </message>
    <message>
      <source>How many there are at each base. Not used with a fleet table.</source>
      <translation>Cuántos hay en cada base. No se usa con una tabla de flota.</translation>
    </message>
    <message>
      <source>Drones at each base</source>
      <translation>Drones en cada base</translation>
    </message>
    <message>
      <source>Ground vehicles at each base</source>
      <translation>Vehículos terrestres en cada base</translation>
    </message>
    <message>
      <source>Constant speed while moving.</source>
      <translation>Velocidad constante en movimiento.</translation>
    </message>
    <message>
      <source>The longest trip, there and back. Leave a reserve.</source>
      <translation>El viaje más largo, de ida y vuelta. Deje una reserva.</translation>
    </message>
    <message>
      <source>The most that one trip can carry.</source>
      <translation>Lo máximo que se puede llevar en un viaje.</translation>
    </message>
    <message>
      <source>Drone speed (km/h)</source>
      <translation>Velocidad del dron (km/h)</translation>
    </message>
    <message>
      <source>Drone range (km)</source>
      <translation>Autonomía del dron (km)</translation>
    </message>
    <message>
      <source>Drone payload (kg)</source>
      <translation>Carga útil del dron (kg)</translation>
    </message>
    <message>
      <source>Ground vehicle speed (km/h)</source>
      <translation>Velocidad del vehículo terrestre (km/h)</translation>
    </message>
    <message>
      <source>Ground vehicle range (km)</source>
      <translation>Autonomía del vehículo terrestre (km)</translation>
    </message>
    <message>
      <source>Ground vehicle payload (kg)</source>
      <translation>Carga útil del vehículo terrestre (kg)</translation>
    </message>
    <message>
      <source>Drones that a ground vehicle carries</source>
      <translation>Drones que transporta un vehículo terrestre</translation>
    </message>
    <message>
      <source>How many drones of its base it can take to launch sites on a trip. 0 means none.</source>
      <translation>Cuántos drones de su base puede llevar a puntos de lanzamiento en un viaje. 0 significa ninguno.</translation>
    </message>
    <message>
      <source>0 means no limit.</source>
      <translation>0 significa sin límite.</translation>
    </message>
    <message>
      <source>Time at base between trips. It restores range and payload.</source>
      <translation>Tiempo en la base entre viajes. Restablece la autonomía y la carga útil.</translation>
    </message>
    <message>
      <source>Split heavy loads</source>
      <translation>Dividir las cargas pesadas</translation>
    </message>
    <message>
      <source>A load that is too heavy for every vehicle that can get there goes in as few parts as serve it.</source>
      <translation>Una carga demasiado pesada para todos los vehículos que pueden llegar va en el menor número de partes posible.</translation>
    </message>
    <message>
      <source>Drone endurance (min)</source>
      <translation>Tiempo de vuelo del dron (min)</translation>
    </message>
    <message>
      <source>Minutes aloft on a full battery, with no load. Above 0, load, climbs, hovering and wind are counted.</source>
      <translation>Minutos en el aire con la batería llena y sin carga. Por encima de 0, se cuentan la carga, los ascensos, el vuelo estacionario y el viento.</translation>
    </message>
    <message>
      <source>The least that is left on landing. Needs an endurance.</source>
      <translation>Lo mínimo que queda al aterrizar. Requiere un tiempo de vuelo.</translation>
    </message>
    <message>
      <source>Wind speed (m/s)</source>
      <translation>Velocidad del viento (m/s)</translation>
    </message>
    <message>
      <source>At cruise height. Needs an endurance.</source>
      <translation>A la altura de crucero. Requiere un tiempo de vuelo.</translation>
    </message>
    <message>
      <source>Wind from (degrees)</source>
      <translation>Viento desde (grados)</translation>
    </message>
    <message>
      <source>Clockwise from true north: 270 is a west wind.</source>
      <translation>En sentido horario desde el norte verdadero: 270 es viento del oeste.</translation>
    </message>
    <message>
      <source>{MAX_ALTITUDE}, {high:g} m, is below {MIN_ALTITUDE}, {low:g} m. Raise it, or lower the other.</source>
      <translation>{MAX_ALTITUDE}, {high:g} m es menor que {MIN_ALTITUDE}, {low:g} m. Suba una o baje la otra.</translation>
    </message>
    <message>
      <source>{label} is {value}. Give it a number.</source>
      <translation>{label} es {value}. Indique un número.</translation>
    </message>
    <message>
      <source>{label} is {value:g}. Give it a value above {limit:g}.</source>
      <translation>{label} es {value:g}. Indique un valor mayor que {limit:g}.</translation>
    </message>
    <message>
      <source>{label} is {value:g}, which is too small to compute with. Enter the real figure.</source>
      <translation>{label} es {value:g}, un valor demasiado pequeño para calcular. Introduzca la cifra real.</translation>
    </message>
    <message>
      <source>{label} is {value:g}. Give it a value of {limit:g} or more.</source>
      <translation>{label} es {value:g}. Indique un valor de {limit:g} o más.</translation>
    </message>
    <message>
      <source>{label} is {value:g}. Give it a value of {limit:g} or less.</source>
      <translation>{label} es {value:g}. Indique un valor de {limit:g} o menos.</translation>
    </message>
    <message>
      <source>Advised fleet</source>
      <translation>Flota aconsejada</translation>
    </message>
    <message>
      <source>Advised bases</source>
      <translation>Bases aconsejadas</translation>
    </message>
    <message>
      <source>These vehicles must be ready at these bases by minute {minute:.0f}: {vehicles}. Their way there is not planned or checked.</source>
      <translation>Estos vehículos deben estar listos en estas bases en el minuto {minute:.0f}: {vehicles}. Su camino hasta allí no se planifica ni se comprueba.</translation>
    </message>
    <message>
      <source>Advice applied: {change}.</source>
      <translation>Consejo aplicado: {change}.</translation>
    </message>
    <message>
      <source>By the clock it is minute {now:g}, before the last update. Its minute {then:g} is used.</source>
      <translation>Según el reloj es el minuto {now:g}, anterior a la última actualización. Se usa su minuto {then:g}.</translation>
    </message>
    <message>
      <source>The present minute is {now:g}, by the clock.</source>
      <translation>El minuto actual es {now:g}, según el reloj.</translation>
    </message>
    <message>
      <source>{NOW_MIN} is {now:g}, and the last update was at minute {then:g}. Enter that or a later one, or restore an earlier version.</source>
      <translation>{NOW_MIN} es {now:g}, y la última actualización fue en el minuto {then:g}. Escriba ese o uno posterior, o restaure una versión anterior.</translation>
    </message>
    <message>
      <source>By the clock it is minute {now:.0f}, and the plan ended at minute {end:.0f}, so all its deliveries count as made. If they are not, restore the version before and enter the present minute.</source>
      <translation>Según el reloj es el minuto {now:.0f}, y el plan terminó en el minuto {end:.0f}, así que todas sus entregas cuentan como hechas. Si no es así, restaure la versión anterior e indique el minuto actual.</translation>
    </message>
    <message>
      <source>The news of these versions no longer count. Give again those that still hold: {versions}</source>
      <translation>Las novedades de estas versiones ya no cuentan. Indique de nuevo las que sigan vigentes: {versions}</translation>
    </message>
    <message>
      <source>Version {number} restored</source>
      <translation>Versión {number} restaurada</translation>
    </message>
    <message>
      <source>New plan.</source>
      <translation>Plan nuevo.</translation>
    </message>
    <message>
      <source>{SPLIT_LOADS} stays on: an update can only switch it on.</source>
      <translation>{SPLIT_LOADS} sigue activado: una actualización solo puede activarlo.</translation>
    </message>
    <message>
      <source>"{layer}" gives no features, so it adds nothing. Check its filter and selection.</source>
      <translation>"{layer}" no da ningún objeto, así que no añade nada. Compruebe su filtro y su selección.</translation>
    </message>
    <message>
      <source>The obstacle outlines have slivers. Trying again with smoother, slightly wider ones.</source>
      <translation>Los contornos de los obstáculos tienen astillas. Se reintenta con otros más suaves y algo más anchos.</translation>
    </message>
    <message>
      <source>The obstacle outlines are too tangled to plan round. Dissolve and simplify them, then run again.</source>
      <translation>Los contornos de los obstáculos están demasiado enredados. Disuélvalos, simplifíquelos y vuelva a ejecutar.</translation>
    </message>
    <message>
      <source>The search has proved that no plan is better in incidents served, lateness and objective.</source>
      <translation>La búsqueda ha demostrado que ningún plan es mejor en incidentes atendidos, retraso y objetivo.</translation>
    </message>
    <message>
      <source>Trying launch sites for carried drones…</source>
      <translation>Probando puntos de lanzamiento para los drones transportados…</translation>
    </message>
    <message>
      <source>The genetic algorithm ran for {count} generations.</source>
      <translation>El algoritmo genético recorrió {count} generaciones.</translation>
    </message>
    <message>
      <source>Its trips ran out, so they were packed more tightly to serve more incidents.</source>
      <translation>Se agotaron sus viajes, así que se compactaron para atender más incidentes.</translation>
    </message>
    <message>
      <source>CMA-ES took the distance from {before:.2f} to {after:.2f} km.</source>
      <translation>CMA-ES llevó la distancia de {before:.2f} a {after:.2f} km.</translation>
    </message>
    <message>
      <source>Informed-RRT* planned {sampled} legs. The exact path was taken for {not_found} that it did not find, {too_long} that would have broken the range or the battery, and {roads} on roads.</source>
      <translation>Informed-RRT* planificó {sampled} tramos. Se tomó el camino exacto en {not_found} que no encontró, {too_long} que habrían superado la autonomía o la batería, y {roads} por carretera.</translation>
    </message>
    <message>
      <source>No safe plan yet. {problem}</source>
      <translation>Aún no hay un plan seguro. {problem}</translation>
    </message>
    <message>
      <source>No way on was found that is safe and keeps apart from the other vehicles.</source>
      <translation>No se encontró forma de seguir que sea segura y guarde la separación con los demás vehículos.</translation>
    </message>
    <message>
      <source>The published method knows no rules of the clock, so the planner's own search is used.</source>
      <translation>El método publicado no conoce reglas horarias, así que se usa la búsqueda propia del planificador.</translation>
    </message>
    <message>
      <source>A drone under way could not keep to the times of {zones}, so this plan keeps out of there all day. Plan again once the drones are down.</source>
      <translation>Un dron en vuelo no podía respetar los horarios de {zones}, así que este plan evita ese lugar todo el día. Vuelva a planificar cuando los drones hayan aterrizado.</translation>
    </message>
    <message>
      <source>No safe plan let these vehicles finish their trips, so they return first: {vehicles}.</source>
      <translation>Ningún plan seguro permitía a estos vehículos terminar su viaje, así que primero regresan: {vehicles}.</translation>
    </message>
    <message>
      <source>No safe plan was found for these vehicles, so they get no new trips this time: {vehicles}.</source>
      <translation>No se encontró un plan seguro para estos vehículos, así que esta vez no reciben viajes nuevos: {vehicles}.</translation>
    </message>
    <message>
      <source>{vehicle} has {left:.0%} of its battery left, and the way home takes {needed:.0%}. Its reserve is {reserve:g} %. Its pilot must decide where to land.</source>
      <translation>A {vehicle} le queda el {left:.0%} de la batería, y la vuelta gasta el {needed:.0%}. Su reserva es del {reserve:g} %. Su piloto debe decidir dónde aterrizar.</translation>
    </message>
    <message>
      <source>{incident} is new in the plan and goes to {now}.</source>
      <translation>{incident} es nuevo en el plan y se asigna a {now}.</translation>
    </message>
    <message>
      <source>{incident} moves from {was} to {now}.</source>
      <translation>{incident} pasa de {was} a {now}.</translation>
    </message>
    <message>
      <source>{incident} is taken from {was} and can no longer be served.</source>
      <translation>{incident} se retira de {was} y ya no se puede atender.</translation>
    </message>
    <message>
      <source>{incident} is cancelled and taken from {was}.</source>
      <translation>{incident} se cancela y se retira de {was}.</translation>
    </message>
    <message>
      <source>{parameter} names "{name}", which is no vehicle of the plan or the fleet. Choose from: {known}.</source>
      <translation>{parameter} nombra «{name}», que no es un vehículo del plan ni de la flota. Elija entre: {known}.</translation>
    </message>
    <message>
      <source>These incidents have the id of one that was served at another place, so they count as new: {incidents}. Give each incident an id of its own that does not change.</source>
      <translation>Estos incidentes tienen el id de otro atendido en otro lugar, así que cuentan como nuevos: {incidents}. Dé a cada incidente un id propio que no cambie.</translation>
    </message>
    <message>
      <source>{incident} cannot be assigned to {vehicle}, which is out of service. Choose another vehicle.</source>
      <translation>{incident} no se puede asignar a {vehicle}, que está fuera de servicio. Elija otro vehículo.</translation>
    </message>
    <message>
      <source>{incident} is cancelled, so it cannot be assigned. Give it as a new incident with a new id.</source>
      <translation>{incident} está cancelado, así que no se puede asignar. Indíquelo como incidente nuevo con un id nuevo.</translation>
    </message>
    <message>
      <source>By the plan, {incidents} has been reached already. If that delivery was not made, mark it failed.</source>
      <translation>Según el plan, ya se ha llegado a {incidents}. Si esa entrega no se hizo, márquela como fallida.</translation>
    </message>
    <message>
      <source>The vehicle that was assigned to {incidents} is out of service, so any other may go.</source>
      <translation>El vehículo asignado a {incidents} está fuera de servicio, así que puede ir cualquier otro.</translation>
    </message>
    <message>
      <source>{parameter} names "{name}", which is no incident of the operation. Check its id.</source>
      <translation>{parameter} nombra "{name}", que no es un incidente de la operación. Compruebe su id.</translation>
    </message>
    <message>
      <source>{NOW_MIN} is {now:g}, and the previous plan was made at minute {then:g}. Enter the present minute.</source>
      <translation>{NOW_MIN} es {now:g}, y el plan anterior se hizo en el minuto {then:g}. Escriba el minuto actual.</translation>
    </message>
    <message>
      <source>{vehicle} is under way, but the fleet has no such "{type}" of {speed:g} km/h at base {base}. Give the fleet and bases of the previous plan, or name it in {LOST}.</source>
      <translation>{vehicle} está en marcha, pero la flota no tiene tal «{type}» de {speed:g} km/h en la base {base}. Indique la flota y las bases del plan anterior, o inclúyalo en {LOST}.</translation>
    </message>
    <message>
      <source>{vehicle} is in the air, and only one of its plan and this run gives it an endurance. Give endurance_min or {UAV_ENDURANCE} as for the previous plan, or re-plan when it has landed.</source>
      <translation>{vehicle} está en el aire, y solo su plan o solo esta ejecución le da un tiempo de vuelo. Indique endurance_min o {UAV_ENDURANCE} como en el plan anterior, o replanifique cuando haya aterrizado.</translation>
    </message>
    <message>
      <source>{vehicle} is in the air, and its plan was made for other ground heights, so its height cannot be told. Give {DEM} as for the previous plan, or re-plan when it has landed.</source>
      <translation>{vehicle} está en el aire, y su plan se hizo con otras alturas del terreno, así que no se sabe su altura. Indique el {DEM} como en el plan anterior, o replanifique cuando haya aterrizado.</translation>
    </message>
    <message>
      <source>{vehicle} is taken to have taken off {minutes:g} min late. If it lost that time in the air, its battery is lower than the plan says: ask its pilot.</source>
      <translation>Se supone que {vehicle} despegó con {minutes:g} min de retraso. Si perdió ese tiempo en el aire, su batería está más baja de lo que dice el plan: pregunte a su piloto.</translation>
    </message>
    <message>
      <source>By the plan, nobody has reached {incidents} yet, so that delivery is still to be made.</source>
      <translation>Según el plan, nadie ha llegado aún a {incidents}, así que esa entrega sigue pendiente.</translation>
    </message>
    <message>
      <source>{FAILED} names "{name}", which is no incident. Check its id.</source>
      <translation>{FAILED} nombra «{name}», que no es ningún incidente. Revise su id.</translation>
    </message>
    <message>
      <source>{vehicle} has no safe way back to {carrier}. Its pilot must decide where to land.</source>
      <translation>{vehicle} no tiene un camino seguro de vuelta a {carrier}. Su piloto debe decidir dónde aterrizar.</translation>
    </message>
    <message>
      <source>There is no safe way out of {hazard}.</source>
      <translation>No hay salida segura de {hazard}.</translation>
    </message>
    <message>
      <source>The launch site is too near {hazard}, and drones are still in the air.</source>
      <translation>El punto de lanzamiento está demasiado cerca de {hazard}, y aún hay drones en el aire.</translation>
    </message>
    <message>
      <source>This place is off the open roads, or outside the area.</source>
      <translation>Este lugar está fuera de las vías abiertas o del área.</translation>
    </message>
    <message>
      <source>The way back is blocked by {hazard}, and there is no other.</source>
      <translation>El camino de vuelta está cortado por {hazard}, y no hay otro.</translation>
    </message>
    <message>
      <source>Every way back is blocked.</source>
      <translation>Todos los caminos de vuelta están cortados.</translation>
    </message>
    <message>
      <source>The way back is {length:.1f} km, and the range left is {left:.1f} km.</source>
      <translation>La vuelta son {length:.1f} km, y quedan {left:.1f} km de autonomía.</translation>
    </message>
    <message>
      <source>The way back takes {needed:.0%} of the battery, and {left:.0%} is left with the reserve.</source>
      <translation>La vuelta gasta el {needed:.0%} de la batería, y queda el {left:.0%} con la reserva.</translation>
    </message>
    <message>
      <source>Stay at the base.</source>
      <translation>Quédese en la base.</translation>
    </message>
    <message>
      <source>Your stop at {incident} ends now, unfinished.</source>
      <translation>Su parada en {incident} termina ahora, sin acabar.</translation>
    </message>
    <message>
      <source>New for you: {incidents}.</source>
      <translation>Nuevo para usted: {incidents}.</translation>
    </message>
    <message>
      <source>You bring one part less to {incidents}.</source>
      <translation>Lleva una parte menos a {incidents}.</translation>
    </message>
    <message>
      <source>Do not go to {incidents}: nobody can serve that now.</source>
      <translation>No vaya a {incidents}: ahora nadie puede atenderlo.</translation>
    </message>
    <message>
      <source>Do not go to {incidents}: another crew goes.</source>
      <translation>No vaya a {incidents}: va otro equipo.</translation>
    </message>
    <message>
      <source>Do not go to {incidents}: that is cancelled.</source>
      <translation>No vaya a {incidents}: está cancelado.</translation>
    </message>
    <message>
      <source>Trip {trip} now leaves at {time}.</source>
      <translation>El viaje {trip} sale ahora a las {time}.</translation>
    </message>
    <message>
      <source>Keep to trip {trip} as planned.</source>
      <translation>Haga el viaje {trip} como estaba previsto.</translation>
    </message>
    <message>
      <source>Your later trips have changed: see the new sheet.</source>
      <translation>Sus viajes posteriores han cambiado: vea la nueva hoja.</translation>
    </message>
    <message>
      <source>You have no later trips.</source>
      <translation>No tiene viajes posteriores.</translation>
    </message>
    <message>
      <source>Trip {trip}: load {load:g} kg, leave at {time} for {stops}.</source>
      <translation>Viaje {trip}: cargue {load:g} kg y salga a las {time} hacia {stops}.</translation>
    </message>
    <message>
      <source>Trip {trip} takes another way: follow the new sheet or mission.</source>
      <translation>El viaje {trip} sigue otro camino: use la nueva hoja o misión.</translation>
    </message>
    <message>
      <source>Bring {load:g} kg to {incident}.</source>
      <translation>Lleve {load:g} kg a {incident}.</translation>
    </message>
    <message>
      <source>Fly at {height:g} m above the ground.</source>
      <translation>Vuele a {height:g} m sobre el terreno.</translation>
    </message>
    <message>
      <source>Trip {trip} has new times, and ends at {time}: follow the new sheet or mission.</source>
      <translation>El viaje {trip} tiene horas nuevas y termina a las {time}: use la nueva hoja o misión.</translation>
    </message>
    <message>
      <source>Stay parked until every drone is back. Go on to {stops} after that, then return.</source>
      <translation>Siga estacionado hasta que vuelvan todos los drones. Después siga a {stops} y regrese.</translation>
    </message>
    <message>
      <source>Stay parked until every drone is back, then return.</source>
      <translation>Siga estacionado hasta que vuelvan todos los drones y luego regrese.</translation>
    </message>
    <message>
      <source>After the wait, go to {stops}, then return.</source>
      <translation>Tras la espera, vaya a {stops} y regrese.</translation>
    </message>
    <message>
      <source>After the wait, return.</source>
      <translation>Tras la espera, regrese.</translation>
    </message>
    <message>
      <source>Go to {stops}, then return.</source>
      <translation>Vaya a {stops} y regrese.</translation>
    </message>
    <message>
      <source>Return, with no more stops.</source>
      <translation>Regrese, sin más paradas.</translation>
    </message>
    <message>
      <source>launch site {site}</source>
      <translation>el punto de lanzamiento {site}</translation>
    </message>
    <message>
      <source>{names} and {count} more on the new sheet</source>
      <translation>{names} y {count} más en la nueva hoja</translation>
    </message>
    <message>
      <source>Your carrier {carrier} is out of service.</source>
      <translation>Su portador {carrier} está fuera de servicio.</translation>
    </message>
    <message>
      <source>Your carrier {carrier} is stranded.</source>
      <translation>Su portador {carrier} está varado.</translation>
    </message>
    <message>
      <source>Land on it at {time}, and wait there to be recovered.</source>
      <translation>Aterrice en él a las {time} y espere allí a que lo recojan.</translation>
    </message>
    <message>
      <source>Do not return to the launch site: land at base {base} at {time}, by the new mission.</source>
      <translation>No vuelva al punto de lanzamiento: aterrice en la base {base} a las {time}, con la nueva misión.</translation>
    </message>
    <message>
      <source>You are on board. Do not take off, and wait to be recovered.</source>
      <translation>Usted está a bordo. No despegue y espere a que lo recojan.</translation>
    </message>
    <message>
      <source>{vehicle} is in the air, and lands on your vehicle at {time}.</source>
      <translation>{vehicle} está en el aire y aterriza en su vehículo a las {time}.</translation>
    </message>
    <message>
      <source>You have no more flights. Stay on board {carrier}, which is back at the base at {time}.</source>
      <translation>No tiene más vuelos. Quédese a bordo de {carrier}, que vuelve a la base a las {time}.</translation>
    </message>
    <message>
      <source>Trip {trip} now starts from base {base}, and not from a carrier.</source>
      <translation>El viaje {trip} sale ahora de la base {base}, y no de un portador.</translation>
    </message>
    <message>
      <source>Trip {trip} starts from {carrier}, at its launch site {site}.</source>
      <translation>El viaje {trip} sale de {carrier}, en su punto de lanzamiento {site}.</translation>
    </message>
    <message>
      <source>The launch site of trip {trip} has moved by {metres:.0f} m: use the new sheet and mission.</source>
      <translation>El punto de lanzamiento del viaje {trip} se ha movido {metres:.0f} m: use la nueva hoja y la nueva misión.</translation>
    </message>
    <message>
      <source>Be on board {carrier} by {time}.</source>
      <translation>Esté a bordo de {carrier} antes de las {time}.</translation>
    </message>
    <message>
      <source>Trip {trip}: have {drones} on board.</source>
      <translation>Viaje {trip}: lleve a bordo a {drones}.</translation>
    </message>
    <message>
      <source>Trip {trip}: carry no drones.</source>
      <translation>Viaje {trip}: no lleve drones.</translation>
    </message>
    <message>
      <source>Trip {trip}: stay parked at launch site {site} until {time}, for {drones}.</source>
      <translation>Viaje {trip}: siga estacionado en el punto de lanzamiento {site} hasta las {time}, para {drones}.</translation>
    </message>
    <message>
      <source>Trip {trip}: launch site {site} is new, see the sheet. Park there until {time}, for {drones}.</source>
      <translation>Viaje {trip}: el punto de lanzamiento {site} es nuevo, vea la hoja. Estacione allí hasta las {time}, para {drones}.</translation>
    </message>
    <message>
      <source>Your old route meets {hazard}.</source>
      <translation>Su ruta anterior se topa con {hazard}.</translation>
    </message>
    <message>
      <source>Your old route uses a road that is now closed.</source>
      <translation>Su ruta anterior usa una vía que ahora está cerrada.</translation>
    </message>
    <message>
      <source>Your old height is no longer safe.</source>
      <translation>Su altura anterior ya no es segura.</translation>
    </message>
    <message>
      <source>Your old route leaves the area.</source>
      <translation>Su ruta anterior sale del área.</translation>
    </message>
    <message>
      <source>Your old route is beyond your range.</source>
      <translation>Su ruta anterior supera su autonomía.</translation>
    </message>
    <message>
      <source>Your battery would not last for your old route.</source>
      <translation>Su batería no alcanzaría para la ruta anterior.</translation>
    </message>
    <message>
      <source>Your old load is too heavy.</source>
      <translation>Su carga anterior pesa demasiado.</translation>
    </message>
    <message>
      <source>The wind is too strong.</source>
      <translation>El viento es demasiado fuerte.</translation>
    </message>
    <message>
      <source>Your old times bring you to a stop too soon.</source>
      <translation>Con sus horas anteriores llega demasiado pronto a una parada.</translation>
    </message>
    <message>
      <source>Your old route does not fit the hours of duty.</source>
      <translation>Su ruta anterior no cabe en el horario de servicio.</translation>
    </message>
    <message>
      <source>Your old route would be flown in the dark.</source>
      <translation>Su ruta anterior se volaría de noche.</translation>
    </message>
    <message>
      <source>Your old times leave you without a pilot.</source>
      <translation>Con sus horas anteriores se queda sin piloto.</translation>
    </message>
    <message>
      <source>The old walk to {incident} now crosses {hazard}.</source>
      <translation>El tramo a pie anterior hasta {incident} cruza ahora {hazard}.</translation>
    </message>
    <message>
      <source>Your old times bring you too near {vehicle}.</source>
      <translation>Sus horas anteriores lo acercan demasiado a {vehicle}.</translation>
    </message>
    <message>
      <source>{incident} (part {part} of {parts})</source>
      <translation>{incident} (parte {part} de {parts})</translation>
    </message>
    <message>
      <source>{zone} (in force {times})</source>
      <translation>{zone} (en vigor {times})</translation>
    </message>
    <message>
      <source>{zone} was in force {times}.</source>
      <translation>{zone} estuvo en vigor {times}.</translation>
    </message>
    <message>
      <source>{zone} is in force {times}.</source>
      <translation>{zone} está en vigor {times}.</translation>
    </message>
    <message>
      <source>Keep out of it {times}.</source>
      <translation>No entre en ella {times}.</translation>
    </message>
    <message>
      <source>This trip is in it between {start} and {end}.</source>
      <translation>Este viaje está en ella entre las {start} y las {end}.</translation>
    </message>
    <message>
      <source>This trip stays clear of it.</source>
      <translation>Este viaje se mantiene fuera de ella.</translation>
    </message>
    <message>
      <source>until {end}</source>
      <translation>hasta las {end}</translation>
    </message>
    <message>
      <source>from {start} on</source>
      <translation>a partir de las {start}</translation>
    </message>
    <message>
      <source>from {start} to {end}</source>
      <translation>desde las {start} hasta las {end}</translation>
    </message>
    <message>
      <source>No plan for these incidents can have its last vehicle back before minute {bound:.1f}.</source>
      <translation>En ningún plan para estos incidentes puede volver el último vehículo antes del minuto {bound:.1f}.</translation>
    </message>
    <message>
      <source>No plan for these incidents can cover less than {bound:.1f} km.</source>
      <translation>Ningún plan para estos incidentes puede recorrer menos de {bound:.1f} km.</translation>
    </message>
    <message>
      <source>No plan for these incidents can have a mean arrival, weighted by priority, before minute {bound:.1f}.</source>
      <translation>Ningún plan para estos incidentes puede tener una llegada media, ponderada por prioridad, antes del minuto {bound:.1f}.</translation>
    </message>
    <message>
      <source>No plan for these incidents can use less than {bound:.1f} Wh.</source>
      <translation>Ningún plan para estos incidentes puede consumir menos de {bound:.1f} Wh.</translation>
    </message>
    <message>
      <source>So this plan is at most {gap:.1%} from optimal.</source>
      <translation>Así que este plan está como máximo a un {gap:.1%} del óptimo.</translation>
    </message>
    <message>
      <source>No close proof was found of how good this plan is. That does not mean that the plan is poor.</source>
      <translation>No se encontró una demostración ajustada de la calidad de este plan. Eso no significa que el plan sea malo.</translation>
    </message>
    <message>
      <source>{vehicle} is lost. Its last position was latitude {lat:.6f}, longitude {lon:.6f}.</source>
      <translation>{vehicle} se ha perdido. Su última posición fue latitud {lat:.6f}, longitud {lon:.6f}.</translation>
    </message>
    <message>
      <source>{vehicle} is stranded at latitude {lat:.6f}, longitude {lon:.6f}. Recover it there.</source>
      <translation>{vehicle} está varado en latitud {lat:.6f}, longitud {lon:.6f}. Recupérelo allí.</translation>
    </message>
    <message>
      <source>{vehicle} is stranded at latitude {lat:.6f}, longitude {lon:.6f}. Land and recover it there.</source>
      <translation>{vehicle} está varado en latitud {lat:.6f}, longitud {lon:.6f}. Aterrícelo y recupérelo allí.</translation>
    </message>
    <message>
      <source>{vehicle} is lost. It was at its base.</source>
      <translation>{vehicle} se ha perdido. Estaba en su base.</translation>
    </message>
    <message>
      <source>{vehicle} is lost. It was on board {carrier}.</source>
      <translation>{vehicle} se ha perdido. Estaba a bordo de {carrier}.</translation>
    </message>
    <message>
      <source>Priority {priority}: served {served} of {total}.</source>
      <translation>Prioridad {priority}: atendidos {served} de {total}.</translation>
    </message>
    <message>
      <source>The first is reached at minute {first:.1f}, half by {half:.1f} and the last at {last:.1f}.</source>
      <translation>Se llega al primero en el minuto {first:.1f}, a la mitad en el {half:.1f} y al último en el {last:.1f}.</translation>
    </message>
    <message>
      <source>Priority 1 and not served, {count} in all: {incidents}.</source>
      <translation>De prioridad 1 y sin atender, {count} en total: {incidents}.</translation>
    </message>
    <message>
      <source>Stops that leave a walk of over {limit:g} m through damage, {count} in all: {incidents}. To forbid that, set {MAX_DAMAGE_WALK}.</source>
      <translation>Paradas que dejan más de {limit:g} m a pie por daños, {count} en total: {incidents}. Para prohibirlo, defina {MAX_DAMAGE_WALK}.</translation>
    </message>
    <message>
      <source>There is no road layer, so ground vehicles cross {distance:.1f} km of open country, through any river, cliff or building that is not given as an obstacle. Give {ROADS} to keep them on roads.</source>
      <translation>No hay capa de carreteras, así que los vehículos terrestres cruzan {distance:.1f} km de campo abierto, a través de cualquier río, acantilado o edificio que no se haya dado como obstáculo. Indique {ROADS} para que sigan por ellas.</translation>
    </message>
    <message>
      <source>The drones have no endurance, so hovering, climbing, load and wind are not counted. The longest time aloft is {minutes:.1f} min ({vehicle}, trip {trip}). To plan by battery, give endurance_min or {UAV_ENDURANCE}.</source>
      <translation>Los drones no tienen tiempo de vuelo, así que no se cuentan el vuelo estacionario, el ascenso, la carga ni el viento. El mayor tiempo en el aire es de {minutes:.1f} min ({vehicle}, viaje {trip}). Para planificar por batería, indique endurance_min o {UAV_ENDURANCE}.</translation>
    </message>
    <message>
      <source>Served {served} of {total} incidents. Last vehicle back after {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh.</source>
      <translation>Atendidos {served} de {total} incidentes. El último vehículo regresa a los {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh.</translation>
    </message>
    <message>
      <source>The least battery on landing is {left:.0f} % ({vehicle}, trip {trip}).</source>
      <translation>La menor batería al aterrizar es del {left:.0f} % ({vehicle}, viaje {trip}).</translation>
    </message>
    <message>
      <source>{vehicle} (base {base}): trips {trips}, stops {stops}, {load:g} kg, {distance:.1f} km, ends at minute {end:.1f}</source>
      <translation>{vehicle} (base {base}): viajes {trips}, paradas {stops}, {load:g} kg, {distance:.1f} km, termina en el minuto {end:.1f}</translation>
    </message>
    <message>
      <source>Reached after their deadline: {incidents}.</source>
      <translation>Alcanzados fuera de plazo: {incidents}.</translation>
    </message>
    <message>
      <source>Unserved, {reason} ({code}), {count} in all: {incidents}.</source>
      <translation>Sin atender, {reason} ({code}), {count} en total: {incidents}.</translation>
    </message>
    <message>
      <source>The plan cannot be drawn in {TARGET_CRS}. Choose a CRS that covers the operation.</source>
      <translation>El plan no se puede dibujar en {TARGET_CRS}. Elija un SRC que cubra la operación.</translation>
    </message>
    <message>
      <source>These incidents get their load in parts, with the number of parts: {incidents}.</source>
      <translation>Estos incidentes reciben su carga en partes, con el número de partes: {incidents}.</translation>
    </message>
    <message>
      <source>These incidents have had only a part of their load, and count as unserved: {incidents}.</source>
      <translation>Estos incidentes solo han recibido parte de su carga y cuentan como sin atender: {incidents}.</translation>
    </message>
    <message>
      <source>{carrier} carries {riders}. Launch sites: {sites}. Sorties: {sorties}.</source>
      <translation>{carrier} transporta a {riders}. Puntos de lanzamiento: {sites}. Vuelos: {sorties}.</translation>
    </message>
    <message>
      <source>Launch sites are chosen from the map alone: the crew must check for slopes, wires and trees. The weight of the drones is not counted in a carrier's payload.</source>
      <translation>Los puntos de lanzamiento se eligen solo con el mapa: el equipo debe comprobar pendientes, cables y árboles. El peso de los drones no se cuenta en la carga útil del portador.</translation>
    </message>
    <message>
      <source>Carrying drones was allowed, but the search found no gain in it. Every drone starts from its base.</source>
      <translation>Se permitía transportar drones, pero la búsqueda no encontró ninguna ventaja en ello. Cada dron sale de su base.</translation>
    </message>
    <message>
      <source>These drones are on board, and out of service with it: {drones}.</source>
      <translation>Estos drones están a bordo y quedan fuera de servicio con él: {drones}.</translation>
    </message>
    <message>
      <source>Drones queue at base {base}: {count} take-offs and landings, {gap:g} s apart, fill {share:.0%} of the time. The plan may be much longer for it. Spread the drones over more bases, or lower {LAUNCH_GAP}.</source>
      <translation>Los drones hacen cola en la base {base}: {count} despegues y aterrizajes, separados por {gap:g} s, ocupan el {share:.0%} del tiempo. El plan puede ser mucho más largo por ello. Reparta los drones entre más bases o reduzca {LAUNCH_GAP}.</translation>
    </message>
    <message>
      <source>These vehicles stay idle: {vehicles}. Run "What would help most" (rescueplanner:advise) to see whether they would do more elsewhere.</source>
      <translation>Estos vehículos quedan inactivos: {vehicles}. Ejecute "Qué ayudaría más" (rescueplanner:advise) para ver si harían más en otro lugar.</translation>
    </message>
    <message>
      <source>{vehicles} at base {base}</source>
      <translation>{vehicles} en la base {base}</translation>
    </message>
    <message>
      <source>Some incidents are too heavy or out of range, and this plan does not use: {options}. "What would help most" (rescueplanner:advise) tries that, and forward bases too.</source>
      <translation>Algunos incidentes son demasiado pesados o están fuera de alcance, y este plan no usa: {options}. "Qué ayudaría más" (rescueplanner:advise) lo prueba, y también bases avanzadas.</translation>
    </message>
    <message>
      <source>Be back by {time}, when your hours end.</source>
      <translation>Esté de vuelta a más tardar a las {time}, cuando termina su horario.</translation>
    </message>
    <message>
      <source>Land by sunset, at {time}.</source>
      <translation>Aterrice antes de la puesta del sol, que es a las {time}.</translation>
    </message>
    <message>
      <source>Do not arrive at {incident} before {time}.</source>
      <translation>No llegue a {incident} antes de las {time}.</translation>
    </message>
    <message>
      <source>Keep out of {zone} until {time}.</source>
      <translation>No entre en {zone} hasta las {time}.</translation>
    </message>
    <message>
      <source>Your hours begin at {time}.</source>
      <translation>Su horario empieza a las {time}.</translation>
    </message>
    <message>
      <source>Sunrise is at {time}.</source>
      <translation>El sol sale a las {time}.</translation>
    </message>
    <message>
      <source>No pilot is free until {vehicle} has landed.</source>
      <translation>No hay piloto libre hasta que {vehicle} haya aterrizado.</translation>
    </message>
    <message>
      <source>The times leave out the walks from the stops to the incidents and back. At {speed:g} km/h, those add up to {minutes:.1f} min to a trip ({vehicle}, trip {trip}). To count them, set {WALK_SPEED}.</source>
      <translation>Los tiempos no incluyen los recorridos a pie de las paradas a los incidentes y de vuelta. A {speed:g} km/h, añaden hasta {minutes:.1f} min a un viaje ({vehicle}, viaje {trip}). Para contarlos, defina {WALK_SPEED}.</translation>
    </message>
    <message>
      <source>Daylight at base {base} ({zone}): {times}</source>
      <translation>Luz diurna en la base {base} ({zone}): {times}</translation>
    </message>
    <message>
      <source>it is polar night, so no drone flies unless you turn off {DAYLIGHT_ONLY}.</source>
      <translation>es noche polar, así que no vuela ningún dron salvo que desactive {DAYLIGHT_ONLY}.</translation>
    </message>
    <message>
      <source>it is dark, so drones wait for sunrise at {sunrise}. Sunset is at {sunset}.</source>
      <translation>es de noche, así que los drones esperan a la salida del sol, a las {sunrise}. El sol se pone a las {sunset}.</translation>
    </message>
    <message>
      <source>the sun does not set within a day.</source>
      <translation>el sol no se pone en las próximas 24 horas.</translation>
    </message>
    <message>
      <source>drones may fly from {now} until sunset at {sunset}.</source>
      <translation>los drones pueden volar desde las {now} hasta la puesta del sol, a las {sunset}.</translation>
    </message>
    <message>
      <source>These vehicles are outside their hours all through the plan: {vehicles}.</source>
      <translation>Estos vehículos están fuera de su horario durante todo el plan: {vehicles}.</translation>
    </message>
    <message>
      <source>These drones have no daylight within their hours and the time of the plan: {vehicles}.</source>
      <translation>Estos drones no tienen luz diurna dentro de su horario y de la duración del plan: {vehicles}.</translation>
    </message>
    <message>
      <source>These drones stay idle, and other drones take up all the pilots of their base: {vehicles}.</source>
      <translation>Estos drones quedan inactivos, y otros drones ocupan a todos los pilotos de su base: {vehicles}.</translation>
    </message>
    <message>
      <source>Back away from {hazard} now: {metres} m, the way you came.</source>
      <translation>Aléjese ya de {hazard}: retroceda {metres} m por donde vino.</translation>
    </message>
    <message>
      <source>Drive on now, {metres} m away from {hazard}.</source>
      <translation>Avance ya {metres} m, alejándose de {hazard}.</translation>
    </message>
    <message>
      <source>Fly away from {hazard} now: climb {climb:.0f} m, then {metres} m on track {track:03.0f}° true.</source>
      <translation>Aléjese ya de {hazard}: suba {climb:.0f} m y vuele {metres} m con derrota {track:03.0f}° verdadera.</translation>
    </message>
    <message>
      <source>Fly away from {hazard} now: {metres} m on track {track:03.0f}° true.</source>
      <translation>Aléjese ya de {hazard}: vuele {metres} m con derrota {track:03.0f}° verdadera.</translation>
    </message>
    <message>
      <source>Do not drive any further. Keep yourself safe, and wait to be recovered.</source>
      <translation>No siga conduciendo. Póngase a salvo y espere a que lo recojan.</translation>
    </message>
    <message>
      <source>Then land on the nearest safe ground, and wait to be recovered.</source>
      <translation>Después aterrice en el terreno seguro más cercano y espere a que lo recojan.</translation>
    </message>
    <message>
      <source>Land now on the nearest safe ground, and wait to be recovered.</source>
      <translation>Aterrice ya en el terreno seguro más cercano y espere a que lo recojan.</translation>
    </message>
    <message>
      <source>Read the new sheet before you walk.</source>
      <translation>Lea la nueva hoja antes de ir a pie.</translation>
    </message>
    <message>
      <source>Do not start trip {trip} by the old sheet or mission.</source>
      <translation>No empiece el viaje {trip} con la hoja o misión anterior.</translation>
    </message>
    <message>
      <source>Turn now to track {track:03.0f}° true, and follow the new mission.</source>
      <translation>Vire ya a derrota {track:03.0f}° verdadera y siga la nueva misión.</translation>
    </message>
    <message>
      <source>Turn round now, and follow the new sheet.</source>
      <translation>Dé la vuelta ya y siga la nueva hoja.</translation>
    </message>
    <message>
      <source>Change to the new sheet or mission now.</source>
      <translation>Cambie ya a la nueva hoja o misión.</translation>
    </message>
    <message>
      <source>Hold where you are until {time}.</source>
      <translation>Mantenga su posición hasta las {time}.</translation>
    </message>
    <message>
      <source>Wait where you are until {time}.</source>
      <translation>Espere donde está hasta las {time}.</translation>
    </message>
    <message>
      <source>Your wait is over.</source>
      <translation>Su espera ha terminado.</translation>
    </message>
    <message>
      <source>More times to keep are on the new sheet.</source>
      <translation>En la nueva hoja hay más horas que cumplir.</translation>
    </message>
    <message>
      <source>Wait at {incident} until {time}.</source>
      <translation>Espere en {incident} hasta las {time}.</translation>
    </message>
    <message>
      <source>Wait on the way from {start} to {end}.</source>
      <translation>Espere en el camino desde las {start} hasta las {end}.</translation>
    </message>
    <message>
      <source>You no longer wait at {incident}: leave it at {time}.</source>
      <translation>Ya no espera en {incident}: salga de allí a las {time}.</translation>
    </message>
    <message>
      <source>No access</source>
      <translation>Sin acceso</translation>
    </message>
    <message>
      <source>Out of range</source>
      <translation>Fuera de alcance</translation>
    </message>
    <message>
      <source>Too heavy</source>
      <translation>Demasiado pesado</translation>
    </message>
    <message>
      <source>No vehicle of its kind</source>
      <translation>Sin vehículo de su clase</translation>
    </message>
    <message>
      <source>Fleet full</source>
      <translation>Flota completa</translation>
    </message>
    <message>
      <source>Bad input</source>
      <translation>Datos erróneos</translation>
    </message>
    <message>
      <source>Out of time</source>
      <translation>Sin tiempo</translation>
    </message>
    <message>
      <source>{OBSTACLES} is {count}, and so many do not fit the square. Lower it.</source>
      <translation>{OBSTACLES} es {count}, y tantos no caben en el cuadrado. Redúzcalo.</translation>
    </message>
    <message>
      <source>Separation: {count} conflicts resolved by levels and waiting. Vehicles end their days {wait:.1f} min later in all, and the last vehicle is back {added:.1f} min later.</source>
      <translation>Separación: {count} conflictos resueltos con niveles y esperas. Los vehículos terminan en total {wait:.1f} min más tarde, y el último vehículo regresa {added:.1f} min más tarde.</translation>
    </message>
    <message>
      <source>{vehicle} is under way and cannot be kept apart from the others.</source>
      <translation>{vehicle} está en ruta y no puede mantenerse separado de los demás.</translation>
    </message>
    <message>
      <source>the Python console of QGIS</source>
      <translation>la consola de Python de QGIS</translation>
    </message>
    <message>
      <source>a terminal</source>
      <translation>una terminal</translation>
    </message>
    <message>
      <source>Rescue Planner needs {names}. Run this in {where}, then restart QGIS: {command}</source>
      <translation>Rescue Planner necesita {names}. Ejecute esto en {where} y reinicie QGIS: {command}</translation>
    </message>
    <message>
      <source>Rescue Planner needs {name} {oldest} or later, and this QGIS has {version}.</source>
      <translation>Rescue Planner necesita {name} {oldest} o posterior, y este QGIS tiene {version}.</translation>
    </message>
    <message>
      <source>The older QGIS installers for macOS bring these old libraries. Install QGIS 4, or a QGIS from MacPorts or conda-forge with numpy, scipy and shapely.</source>
      <translation>Los instaladores antiguos de QGIS para macOS traen estas bibliotecas antiguas. Instale QGIS 4, o un QGIS de MacPorts o conda-forge con numpy, scipy y shapely.</translation>
    </message>
    <message>
      <source>Install a newer QGIS, or upgrade these libraries in its Python.</source>
      <translation>Instale un QGIS más reciente, o actualice estas bibliotecas en su Python.</translation>
    </message>
    <message>
      <source>Only the published method needs it.</source>
      <translation>Solo lo necesita el método publicado.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>Base {base} sends out no aircraft: there is no open air within {approach:g} m of it. Move the base or raise {APPROACH}.</source>
      <translation>De la base {base} no sale ninguna aeronave: no hay espacio aéreo libre a menos de {approach:g} m. Mueva la base o aumente {APPROACH}.</translation>
    </message>
    <message>
      <source>Base {base} is cut off and sends out no ground vehicle: no undamaged road comes within {approach:g} m of it. Check the road layer, move the base or raise {APPROACH}.</source>
      <translation>La base {base} está aislada y no sale de ella ningún vehículo terrestre: no hay carretera sin daños a menos de {approach:g} m. Revise la capa de carreteras, mueva la base o aumente {APPROACH}.</translation>
    </message>
    <message>
      <source>Base {base} is cut off and sends out no ground vehicle: there is no open ground within {approach:g} m of it. Move the base or raise {APPROACH}.</source>
      <translation>La base {base} está aislada y no sale de ella ningún vehículo terrestre: no hay terreno libre a menos de {approach:g} m. Mueva la base o aumente {APPROACH}.</translation>
    </message>
    <message>
      <source>Base {base} sends out no aircraft.</source>
      <translation>De la base {base} no sale ninguna aeronave.</translation>
    </message>
    <message>
      <source>Open air is at least {distance:.1f} km from the base.</source>
      <translation>El espacio aéreo libre está al menos a {distance:.1f} km de la base.</translation>
    </message>
    <message>
      <source>There is no open air within {approach:g} m: move the base, or raise {APPROACH}.</source>
      <translation>No hay espacio aéreo libre a menos de {approach:g} m: mueva la base o aumente {APPROACH}.</translation>
    </message>
    <message>
      <source>Base {base} sends out no ground vehicle: the roads within {approach:g} m of it are tunnels, or one-way roads with no way back. Check their direction, raise {APPROACH} or switch off {ROAD_RULES}.</source>
      <translation>De la base {base} no sale ningún vehículo terrestre: las carreteras a menos de {approach:g} m son túneles, o de sentido único y sin camino de vuelta. Revise su sentido, aumente {APPROACH} o desactive {ROAD_RULES}.</translation>
    </message>
    <message>
      <source>At base {base}, {vehicle} starts {gap:.0f} m away, beyond feature {feature} of "{layer}", because it reaches more incidents from there. If it cannot get across, lower {APPROACH} or move the base.</source>
      <translation>En la base {base}, {vehicle} sale a {gap:.0f} m, al otro lado de la entidad {feature} de "{layer}", porque desde allí llega a más incidentes. Si no puede cruzar, reduzca {APPROACH} o mueva la base.</translation>
    </message>
    <message>
      <source>{vehicle} stays down: the wind is {wind:g} m/s, and it flies in at most {limit:g} m/s. Wait for less wind, or correct its max_wind_ms.</source>
      <translation>{vehicle} se queda en tierra: el viento es de {wind:g} m/s, y vuela con {limit:g} m/s como máximo. Espere a que amaine, o corrija su max_wind_ms.</translation>
    </message>
    <message>
      <source>Base {base} is cut off in the air: its aircraft can get to {reached} of the {around} incidents in open air around it.</source>
      <translation>La base {base} está aislada por aire: sus aeronaves llegan a {reached} de los {around} incidentes en espacio libre de su entorno.</translation>
    </message>
    <message>
      <source>Base {base} is cut off by damage or by gaps in the roads: its ground vehicles can get to {reached} of the {around} incidents around it that have a place to stop.</source>
      <translation>La base {base} está aislada por daños o huecos en las carreteras: sus vehículos terrestres llegan a {reached} de los {around} incidentes de su entorno que tienen dónde parar.</translation>
    </message>
    <message>
      <source>"{name}", feature {feature} of "{layer}", is in its way.</source>
      <translation>«{name}», la entidad {feature} de «{layer}», le cierra el paso.</translation>
    </message>
    <message>
      <source>Feature {feature} of "{layer}" is in its way.</source>
      <translation>La entidad {feature} de "{layer}" le cierra el paso.</translation>
    </message>
    <message>
      <source>Its heights ({heights}) are not used. If the flights stay clear of it, filter it out.</source>
      <translation>Sus alturas ({heights}) no se usan. Si los vuelos quedan fuera de ella, exclúyala con un filtro.</translation>
    </message>
    <message>
      <source>Its lower limit is {floor:.0f} m above the ground, too low for {AIR_CLEARANCE}.</source>
      <translation>Su límite inferior está a {floor:.0f} m sobre el suelo, demasiado bajo para {AIR_CLEARANCE}.</translation>
    </message>
    <message>
      <source>Its lower limit is {floor:.0f} m above the ground, so flights pass beneath it with {parameters} at {highest} m or less.</source>
      <translation>Su límite inferior está a {floor:.0f} m sobre el suelo, así que los vuelos pasan por debajo con {parameters} en {highest} m o menos.</translation>
    </message>
    <message>
      <source> and </source>
      <translation> y </translation>
    </message>
    <message>
      <source>A carried drone could serve it, but there is no time for that.</source>
      <translation>Un dron transportado podría atenderlo, pero no hay tiempo para ello.</translation>
    </message>
    <message>
      <source>After its other work, and in a straight line, the carrier would be back at {time}.</source>
      <translation>Tras su otro trabajo, y en línea recta, el portador estaría de vuelta en el {time}.</translation>
    </message>
    <message>
      <source>Give them a later until_min, or add a nearer base.</source>
      <translation>Deles un until_min más tardío, o añada una base más cercana.</translation>
    </message>
    <message>
      <source>If the drones may fly in the dark, switch off {DAYLIGHT_ONLY}.</source>
      <translation>Si los drones pueden volar de noche, desactive {DAYLIGHT_ONLY}.</translation>
    </message>
    <message>
      <source>Ask for leave to fly in the zone, and then shorten its times.</source>
      <translation>Pida permiso para volar en la zona y acorte después sus horas.</translation>
    </message>
    <message>
      <source>It is polar night at base {base}, so {vehicle} stays down.</source>
      <translation>Es noche polar en la base {base}, así que {vehicle} se queda en tierra.</translation>
    </message>
    <message>
      <source>{vehicle} must be back at base {base} by sunset, at {time}.</source>
      <translation>{vehicle} debe estar de vuelta en la base {base} a la puesta del sol, en el {time}.</translation>
    </message>
    <message>
      <source>The hours of {vehicle} at base {base} end at {time}.</source>
      <translation>El horario de {vehicle} en la base {base} termina en el {time}.</translation>
    </message>
    <message>
      <source>The trip of {minutes} min would fit alone, but the pilots have other work until {time}.</source>
      <translation>El viaje de {minutes} min cabría por sí solo, pero los pilotos tienen otro trabajo hasta el {time}.</translation>
    </message>
    <message>
      <source>The trip of {minutes} min would fit alone, but the vehicle has other work until {time}.</source>
      <translation>El viaje de {minutes} min cabría por sí solo, pero el vehículo tiene otro trabajo hasta el {time}.</translation>
    </message>
    <message>
      <source>Its load takes {count} trips of {minutes} min.</source>
      <translation>Su carga requiere {count} viajes de {minutes} min.</translation>
    </message>
    <message>
      <source>The trip takes {minutes} min without any wait or detour, and no time was found for it.</source>
      <translation>El viaje dura {minutes} min sin esperas ni rodeos, y no se ha encontrado tiempo para él.</translation>
    </message>
    <message>
      <source>The trip takes {minutes} min, and cannot begin before {time}.</source>
      <translation>El viaje dura {minutes} min y no puede empezar antes del {time}.</translation>
    </message>
    <message>
      <source>leave to fly in the zone</source>
      <translation>permiso para volar en la zona</translation>
    </message>
    <message>
      <source>until_min at {time} or later</source>
      <translation>until_min en el {time} o después</translation>
    </message>
    <message>
      <source>{DAYLIGHT_ONLY} switched off</source>
      <translation>{DAYLIGHT_ONLY} desactivado</translation>
    </message>
    <message>
      <source>a higher {MAX_TRIPS}</source>
      <translation>un valor mayor de {MAX_TRIPS}</translation>
    </message>
    <message>
      <source>Give it more time, or add vehicles.</source>
      <translation>Dele más tiempo, o añada vehículos.</translation>
    </message>
    <message>
      <source>{vehicle} from base {base} could serve it with {wants}.</source>
      <translation>{vehicle}, desde la base {base}, podría atenderlo con {wants}.</translation>
    </message>
    <message>
      <source>Or add pilots.</source>
      <translation>O añada pilotos.</translation>
    </message>
    <message>
      <source>Or add drones, with pilots for them.</source>
      <translation>O añada drones, con pilotos para ellos.</translation>
    </message>
    <message>
      <source>Or add vehicles.</source>
      <translation>O añada vehículos.</translation>
    </message>
    <message>
      <source>until {time}</source>
      <translation>hasta el {time}</translation>
    </message>
    <message>
      <source>A no-fly zone ({zone}) keeps drones from the incident {when}.</source>
      <translation>Una zona sin vuelo ({zone}) impide a los drones llegar al incidente {when}.</translation>
    </message>
    <message>
      <source>A no-fly zone ({zone}) keeps drones from the base {when}.</source>
      <translation>Una zona sin vuelo ({zone}) impide a los drones usar la base {when}.</translation>
    </message>
    <message>
      <source>A no-fly zone ({zone}) bars the way {when}.</source>
      <translation>Una zona sin vuelo ({zone}) cierra el paso {when}.</translation>
    </message>
    <message>
      <source>minute {minute} ({clock})</source>
      <translation>minuto {minute} ({clock})</translation>
    </message>
    <message>
      <source>A carried drone could serve it, but the trips that the fleet may make are used up. Raise {MAX_TRIPS} or add vehicles.</source>
      <translation>Un dron transportado podría atenderlo, pero se han agotado los viajes que puede hacer la flota. Aumente {MAX_TRIPS} o añada vehículos.</translation>
    </message>
    <message>
      <source>No carrier gets near enough for a drone to fly the rest.</source>
      <translation>Ningún portador se acerca lo suficiente para que un dron vuele el resto.</translation>
    </message>
    <message>
      <source>Its load of {load:g} kg would take more than {parts} parts. Check its demand.</source>
      <translation>Su carga de {load:g} kg requeriría más de {parts} partes. Revise su demanda.</translation>
    </message>
    <message>
      <source>A trip of {length:.1f} km could serve it, but the trips that the fleet may make are used up. Raise {MAX_TRIPS} or add vehicles.</source>
      <translation>Un viaje de {length:.1f} km podría atenderlo, pero la flota ha agotado sus viajes. Aumente {MAX_TRIPS} o añada vehículos.</translation>
    </message>
    <message>
      <source>{vehicle} gets no nearer than {distance:.1f} km.</source>
      <translation>{vehicle} no se acerca a menos de {distance:.1f} km.</translation>
    </message>
    <message>
      <source>a payload of {needed:g} kg (now {now:g} kg)</source>
      <translation>una carga útil de {needed:g} kg (ahora {now:g} kg)</translation>
    </message>
    <message>
      <source>a range of {needed:.2f} km (now {now:g} km)</source>
      <translation>una autonomía de {needed:.2f} km (ahora {now:g} km)</translation>
    </message>
    <message>
      <source>an endurance of {empty:g} min, {loaded:g} loaded (now {now_empty:g} and {now_loaded:g})</source>
      <translation>un tiempo de vuelo de {empty:g} min, {loaded:g} con carga (ahora {now_empty:g} y {now_loaded:g})</translation>
    </message>
    <message>
      <source>{parameter} at {needed} m (now {now:g} m)</source>
      <translation>{parameter} en {needed} m (ahora {now:g} m)</translation>
    </message>
    <message>
      <source>{vehicle} cannot leave base {base}.</source>
      <translation>{vehicle} no puede salir de la base {base}.</translation>
    </message>
    <message>
      <source>{vehicle} cannot leave base {base}: move the base, or raise {APPROACH}.</source>
      <translation>{vehicle} no puede salir de la base {base}: mueva la base o aumente {APPROACH}.</translation>
    </message>
    <message>
      <source>{vehicle} from base {base} would need {wants} even in a straight line. Add a nearer base.</source>
      <translation>{vehicle}, desde la base {base}, necesitaría {wants} incluso en línea recta. Añada una base más cercana.</translation>
    </message>
    <message>
      <source>{vehicle} cannot fly there, because {DEM} "{layer}" has no data there. Give one that covers it.</source>
      <translation>{vehicle} no puede volar allí, porque el {DEM} "{layer}" no tiene datos en ese lugar. Indique uno que lo cubra.</translation>
    </message>
    <message>
      <source>The flight takes {used:.0%} of its battery, and {usable:.0%} may be used.</source>
      <translation>El vuelo gasta el {used:.0%} de su batería, y se puede usar el {usable:.0%}.</translation>
    </message>
    <message>
      <source>Without the wind it would take {used:.0%}.</source>
      <translation>Sin viento gastaría el {used:.0%}.</translation>
    </message>
    <message>
      <source>The incident lies outside the area of operation.</source>
      <translation>El incidente está fuera del área de operación.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has a gap on the way there. Give one that covers it.</source>
      <translation>El {DEM} «{layer}» tiene un hueco en el camino. Indique uno que lo cubra.</translation>
    </message>
    <message>
      <source>No vehicle is left in service. Add vehicles to the fleet.</source>
      <translation>No queda ningún vehículo en servicio. Añada vehículos a la flota.</translation>
    </message>
    <message>
      <source>It is assigned to {vehicle}, which is not in service. Assign it to another, or to none.</source>
      <translation>Está asignado a {vehicle}, que no está en servicio. Asígnelo a otro, o a ninguno.</translation>
    </message>
    <message>
      <source>It needs a {kind}, and the fleet has none in service. Add one, or empty its needs field.</source>
      <translation>Necesita un {kind}, y la flota no tiene ninguno en servicio. Añada uno o vacíe su campo needs.</translation>
    </message>
    <message>
      <source>The published method knows nothing of earliest times, hours, daylight, pilots or zones with times. Change {METHOD}, or leave those out.</source>
      <translation>El método publicado no conoce horas más tempranas, horarios, luz diurna, pilotos ni zonas con horario. Cambie {METHOD} u omítalos.</translation>
    </message>
    <message>
      <source>Finding ways through the air…</source>
      <translation>Buscando trayectos por aire…</translation>
    </message>
    <message>
      <source>Finding ways on the ground…</source>
      <translation>Buscando trayectos por tierra…</translation>
    </message>
    <message>
      <source>{count} unserved incidents have no position, so unserved.gpx has no waypoint for them and lists them only in its description: {incidents}.</source>
      <translation>{count} incidentes sin atender no tienen posición, así que unserved.gpx no tiene punto de paso para ellos y solo los nombra en su descripción: {incidents}.</translation>
    </message>
    <message>
      <source>The elevation model does not cover {count} flights. KML draws them above the viewer's own terrain.</source>
      <translation>El modelo de elevación no cubre {count} vuelos. El KML los dibuja sobre el terreno propio del visor.</translation>
    </message>
    <message>
      <source>A carrier's mission stops at each launch site and waits without a time limit (LOITER_UNLIM), so that it never drives off while a drone is away. When every drone is back on board, set the current item to the next one. missions/README.txt gives the item numbers and the planned times.</source>
      <translation>La misión de un portador se detiene en cada punto de lanzamiento y espera sin límite de tiempo (LOITER_UNLIM), para no partir nunca con un dron fuera. Cuando todos los drones estén de nuevo a bordo, fije el siguiente elemento como actual. missions/README.txt da los números de los elementos y las horas previstas.</translation>
    </message>
    <message>
      <source>A sortie's home, take-off and landing are at its launch site, and its heights count from there. Arm the drone only when the carrier has parked there, since arming sets home. Nothing has checked that the site is flat with nothing overhead, and the mission lands by position alone.</source>
      <translation>El origen, el despegue y el aterrizaje de una salida están en su punto de lanzamiento, y sus alturas se cuentan desde allí. Arme el dron solo cuando el portador haya estacionado allí, pues al armar se fija el origen. Nada ha comprobado que el lugar sea llano y no tenga obstáculos por encima, y la misión aterriza solo por posición.</translation>
    </message>
    <message>
      <source>The vehicle that carried these drones is out of service, so they land at their base: {missions}. Do not use return-to-launch (RTL): it would still take them to the launch site.</source>
      <translation>El vehículo que llevaba estos drones está fuera de servicio, así que aterrizan en su base: {missions}. No use el regreso automático (RTL): aún los llevaría al punto de lanzamiento.</translation>
    </message>
    <message>
      <source>It takes off from {carrier} at launch site {site} ({lat:.5f}, {lon:.5f}).</source>
      <translation>Despega de {carrier} en el punto de lanzamiento {site} ({lat:.5f}, {lon:.5f}).</translation>
    </message>
    <message>
      <source>Item {item} waits at launch site {site} for {drones}: go on with item {next}, at about {time}.</source>
      <translation>El elemento {item} espera a {drones} en el punto de lanzamiento {site}: siga con el elemento {next}, hacia las {time}.</translation>
    </message>
    <message>
      <source>An autopilot knows no clock, and these missions keep the rules only at their planned times: {missions}. Start each at the time that missions/README.txt gives. If that time is missed, re-plan.</source>
      <translation>Un piloto automático no conoce la hora, y estas misiones solo cumplen las reglas a sus horas previstas: {missions}. Inicie cada una a la hora que indica missions/README.txt. Si se pasa esa hora, replanifique.</translation>
    </message>
    <message>
      <source>Its waits count from the re-plan, at {time}.</source>
      <translation>Sus esperas se cuentan desde la replanificación, a las {time}.</translation>
    </message>
    <message>
      <source>Do not start it before {time}.</source>
      <translation>No la inicie antes de las {time}.</translation>
    </message>
    <message>
      <source>The gripper opens at the end of each stop, after any wait there.</source>
      <translation>La pinza se abre al final de cada parada, después de la espera si la hay.</translation>
    </message>
    <message>
      <source>The mission has no fence round it.</source>
      <translation>La misión no tiene geocerca a su alrededor.</translation>
    </message>
    <message>
      <source>The plan was made over flat ground. The missions follow this elevation model, but the plan's times, batteries and separation leave out its hills, so a battery may run out. Plan again with the elevation model before flying.</source>
      <translation>El plan se hizo sobre terreno llano. Las misiones siguen este modelo de elevación, pero los tiempos, las baterías y la separación del plan no cuentan su relieve, así que un dron puede quedarse sin batería. Vuelva a planificar con el modelo de elevación antes de volar.</translation>
    </message>
    <message>
      <source>There is no {DEM}, so the ground is taken as flat: mission heights are above the take-off point. Where the ground rises, a flight may hit it.</source>
      <translation>No hay {DEM}, así que el terreno se supone llano: las alturas de la misión son sobre el punto de despegue. Donde el terreno sube, un vuelo puede chocar con él.</translation>
    </message>
    <message>
      <source>{count} trips were over, lost or stranded by minute {minute:g}, and get no mission.</source>
      <translation>{count} viajes habían terminado, o estaban perdidos o varados, en el minuto {minute:g}, y no reciben misión.</translation>
    </message>
    <message>
      <source>No mission is written for {vehicle}, trip {trip}: the elevation model has no data at latitude {lat:.5f}, longitude {lon:.5f}. Give an elevation model that covers the whole flight.</source>
      <translation>No se escribe misión para {vehicle}, viaje {trip}: el modelo de elevación no tiene datos en latitud {lat:.5f}, longitud {lon:.5f}. Indique un modelo de elevación que cubra todo el vuelo.</translation>
    </message>
    <message>
      <source>No mission is written for {vehicle}, trip {trip}: it enters {hazard}. Re-plan first.</source>
      <translation>No se escribe misión para {vehicle}, viaje {trip}: entra en {hazard}. Replanifique primero.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip} is inside {hazard}, and its mission leads out. The mission has no fence there, since that would stop the drone inside. Have the pilot watch that it stays out.</source>
      <translation>{vehicle}, viaje {trip} está dentro de {hazard}, y su misión lo saca de allí. La misión no tiene geocerca en ese lugar, pues detendría el dron dentro. Pida al piloto que vigile que no vuelva a entrar.</translation>
    </message>
    <message>
      <source>The mission of {vehicle}, trip {trip} has {count} items, and many autopilots store only {most}.</source>
      <translation>La misión de {vehicle}, viaje {trip}, tiene {count} elementos, y muchos pilotos automáticos solo admiten {most}.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip} keeps the heights that were planned over another elevation model. Over this one, it flies as low as {height:.0f} m above ground. Plan again with this elevation model before flying.</source>
      <translation>{vehicle}, viaje {trip} conserva las alturas planificadas sobre otro modelo de elevación. Sobre este, su altura sobre el suelo baja a {height:.0f} m. Vuelva a planificar con este modelo de elevación antes de volar.</translation>
    </message>
    <message>
      <source>The fences of {vehicle}, trip {trip} leave out all or part of {count} features of "{layer}", because an autopilot stores only about {most} vertices. The route avoids them, but nothing stops a drone that strays. Have the pilot watch that flight. The nearest first: {features}.</source>
      <translation>Las geocercas de {vehicle}, viaje {trip} dejan fuera, del todo o en parte, {count} objetos de «{layer}», porque un piloto automático solo guarda unos {most} vértices. La ruta los evita, pero nada detiene a un dron que se desvíe. Pida al piloto que vigile ese vuelo. Primero los más cercanos: {features}.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip} passes {gap:.1f} m from a fence, and an autopilot may cut a corner by {cut:g} m or more. Re-plan with these {NO_FLY} and {AIR_CLEARANCE} of 30 m or more.</source>
      <translation>{vehicle}, viaje {trip} pasa a {gap:.1f} m de una geocerca, y un piloto automático puede recortar una esquina {cut:g} m o más. Replanifique con estas {NO_FLY} y un {AIR_CLEARANCE} de 30 m o más.</translation>
    </message>
    <message>
      <source>The plan was made with the no-fly layer "{layer}", but the export has no zones, so the missions have no fences round them. Give that layer as {NO_FLY}.</source>
      <translation>El plan se hizo con la capa «{layer}», pero la exportación no tiene zonas, así que las misiones no tienen geocercas a su alrededor. Indique esa capa como {NO_FLY}.</translation>
    </message>
    <message>
      <source>In this plan aircraft avoid the damage in "{layer}", but the export has no damage, so the missions have no fences round it. Give that layer as {DAMAGE}.</source>
      <translation>En este plan las aeronaves evitan los daños de «{layer}», pero la exportación no tiene daños, así que las misiones no tienen geocercas a su alrededor. Indique esa capa como {DAMAGE}.</translation>
    </message>
    <message>
      <source>These missions are for vehicles that are under way: {missions}. After an upload the autopilot resumes at its old item number, and would skip part of the new route. Pause the mission, upload, set the current item to 1, and then resume. Item 1 leads straight to where the plan put the vehicle at the re-plan: check that no hazard lies on the way there.</source>
      <translation>Estas misiones son para vehículos que están en camino: {missions}. Tras una carga, el piloto automático continúa en su número de elemento anterior y se saltaría parte de la nueva ruta. Pause la misión, cargue la nueva, ponga el elemento actual en 1 y después reanude. El elemento 1 lleva en línea recta a donde el plan situaba el vehículo al replanificar: compruebe que no hay ningún peligro en el camino.</translation>
    </message>
    <message>
      <source>ArduPilot ignores fences until you set FENCE_ENABLE=1. Also set FENCE_TYPE=4, since the default adds a 300 m circle and a 100 m ceiling, and FENCE_ACTION=4 (brake or land), since the default flies straight home, through any zone on the way. On PX4, set GF_ACTION=2 (stop and hover).</source>
      <translation>ArduPilot ignora las geocercas hasta que se pone FENCE_ENABLE=1. Ponga también FENCE_TYPE=4, pues el valor predeterminado añade un círculo de 300 m y un techo de 100 m, y FENCE_ACTION=4 (frenar o aterrizar), pues el predeterminado vuelve en línea recta, a través de cualquier zona. En PX4, ponga GF_ACTION=2 (detenerse en vuelo estacionario).</translation>
    </message>
    <message>
      <source>Some missions land at their stops and take off again. On ArduPilot, add 4 (continue after land) to MIS_OPTIONS and set DISARM_DELAY=0, or the mission ends at the first stop. The rotors keep turning on the ground. Nothing has checked that a stop is flat and free of obstacles, and Copter needs a rangefinder or terrain data to slow down for ground that is higher than its base.</source>
      <translation>Algunas misiones aterrizan en sus paradas y vuelven a despegar. En ArduPilot, sume 4 (continuar tras aterrizar) a MIS_OPTIONS y ponga DISARM_DELAY=0; si no, la misión termina en la primera parada. Los rotores siguen girando en el suelo. No se ha comprobado que las paradas sean llanas y no tengan obstáculos, y Copter necesita un telémetro o datos del terreno para frenar ante un suelo más alto que su base.</translation>
    </message>
    <message>
      <source>These missions open the gripper at more than one stop: {missions}. With a single hook, the whole load falls at the first. They need a device that lets go of one parcel at each command.</source>
      <translation>Estas misiones abren la pinza en más de una parada: {missions}. Con un solo gancho, toda la carga cae en la primera. Necesitan un dispositivo que suelte un paquete con cada orden.</translation>
    </message>
    <message>
      <source>The plan has no flight model, so drones do not descend at stops, and cargo falls from the gripper from up to {height:g} m. Plan with {UAV_ENDURANCE} to open the gripper lower down.</source>
      <translation>El plan no tiene modelo de vuelo, así que los drones no descienden en las paradas y la pinza suelta la carga desde hasta {height:g} m. Planifique con {UAV_ENDURANCE} para soltarla más abajo.</translation>
    </message>
    <message>
      <source>An operator must review every mission before use. It does not wait for its time of departure: start it at the time that missions/README.txt gives, since separation depends on that.</source>
      <translation>Un operador debe revisar cada misión antes de usarla. La misión no espera a su hora de salida: iníciela a la hora que indica missions/README.txt, pues la separación depende de ello.</translation>
    </message>
    <message>
      <source>Return-to-launch, also as a failsafe, goes straight home and ignores the planned route. Check the failsafe actions for a lost link and a low battery.</source>
      <translation>El regreso automático (RTL), también como medida de emergencia, va en línea recta e ignora la ruta planificada. Revise las acciones de emergencia por pérdida de enlace y batería baja.</translation>
    </message>
    <message>
      <source>A fence fits one trip only, and may lie across another. Before each flight, replace the fence on the drone, or delete it if the mission has none. A .plan file contains its fence. With a .waypoints file, upload the _fence.txt file of the same name as the fence.</source>
      <translation>Una geocerca sirve para un solo viaje y puede cruzarse con otro. Antes de cada vuelo, sustituya la geocerca del dron, o bórrela si la misión no tiene. Un archivo .plan contiene su geocerca. Con un archivo .waypoints, cargue como geocerca el archivo _fence.txt del mismo nombre.</translation>
    </message>
    <message>
      <source>The export has no {NO_FLY}, so the missions have no fences. Delete any old fence on the drone.</source>
      <translation>La exportación no tiene {NO_FLY}, así que las misiones no tienen geocercas. Borre cualquier geocerca antigua del dron.</translation>
    </message>
    <message>
      <source>The missions never open the gripper. To open it at each stop, export with {GRIPPER}.</source>
      <translation>Las misiones nunca abren la pinza. Para abrirla en cada parada, exporte con {GRIPPER}.</translation>
    </message>
    <message>
      <source>{type}: each leg has its own speed over the ground, for the wind of the plan. Plan again if the wind has changed.</source>
      <translation>{type}: cada tramo tiene su propia velocidad respecto al suelo, para el viento del plan. Vuelva a planificar si el viento ha cambiado.</translation>
    </message>
    <message>
      <source>{type}: speeds are over the ground.</source>
      <translation>{type}: las velocidades son respecto al suelo.</translation>
    </message>
    <message>
      <source>Copter forgets a mission's speeds each time it enters AUTO, so set them on the drone too. Copter 4.7 and later, in m/s: {new}. Copter 4.6 and earlier, in cm/s: {old}.</source>
      <translation>Copter olvida las velocidades de la misión cada vez que entra en AUTO, así que configúrelas también en el dron. Copter 4.7 y posteriores, en m/s: {new}. Copter 4.6 y anteriores, en cm/s: {old}.</translation>
    </message>
    <message>
      <source>The plan's times and ranges leave out climbing and landing. With Copter's default rates, those add about {seconds:.0f} s to a flight at {height:g} m.</source>
      <translation>Los tiempos y alcances del plan no incluyen el ascenso ni el aterrizaje. Con los valores predeterminados de Copter, añaden unos {seconds:.0f} s a un vuelo a {height:g} m.</translation>
    </message>
    <message>
      <source>{file}: leaves at {time}, {speed:g} km/h, {height:g} m above ground, {vertices} fence vertices.</source>
      <translation>{file}: sale a las {time}, {speed:g} km/h, {height:g} m sobre el suelo, {vertices} vértices de geocerca.</translation>
    </message>
    <message>
      <source>{file}: leaves at {time}, back at {back}.</source>
      <translation>{file}: sale a las {time}, vuelve a las {back}.</translation>
    </message>
    <message>
      <source>{file}: leaves at {time}, back at {back} with {battery:.0f} % battery, {vertices} fence vertices.</source>
      <translation>{file}: sale a las {time}, vuelve a las {back} con un {battery:.0f} % de batería, {vertices} vértices de geocerca.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <source>Before you upload a mission</source>
      <translation>Antes de cargar una misión</translation>
    </message>
    <message>
      <source>Missions</source>
      <translation>Misiones</translation>
    </message>
    <message>
      <source>What helps, the best first</source>
      <translation>Lo que ayuda, lo mejor primero</translation>
    </message>
    <message>
      <source>None of the changes that were tried gains anything.</source>
      <translation>Ninguno de los cambios probados gana nada.</translation>
    </message>
    <message>
      <source>The other changes</source>
      <translation>Los demás cambios</translation>
    </message>
    <message>
      <source>The plans that were made</source>
      <translation>Los planes que se hicieron</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <source>The best plan with the vehicles that there are</source>
      <translation>El mejor plan con los vehículos que hay</translation>
    </message>
    <message>
      <source>Advised</source>
      <translation>Aconsejado</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <source>Objective: {objective}. A method that serves fewer incidents also travels less, so read that column first.</source>
      <translation>Objetivo: {objective}. Un método que atiende menos incidentes también recorre menos, así que lea primero esa columna.</translation>
    </message>
    <message>
      <source>Distance and last vehicle back, by method</source>
      <translation>Distancia y regreso del último vehículo, por método</translation>
    </message>
    <message>
      <source>Convergence of the genetic algorithms</source>
      <translation>Convergencia de los algoritmos genéticos</translation>
    </message>
    <message>
      <source>Generation</source>
      <translation>Generación</translation>
    </message>
    <message>
      <source>The final plan of the published method</source>
      <translation>El plan final del método publicado</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>Comparación de métodos</translation>
    </message>
    <message>
      <source>Before CMA-ES</source>
      <translation>Antes de CMA-ES</translation>
    </message>
    <message>
      <source>After CMA-ES</source>
      <translation>Después de CMA-ES</translation>
    </message>
    <message>
      <source>From the order that the EGA left (km)</source>
      <translation>Desde el orden que dejó el EGA (km)</translation>
    </message>
    <message>
      <source>From a random order (km)</source>
      <translation>Desde un orden aleatorio (km)</translation>
    </message>
    <message>
      <source>Distance before and after CMA-ES</source>
      <translation>Distancia antes y después de CMA-ES</translation>
    </message>
    <message>
      <source>The trip that gained most.</source>
      <translation>El viaje que más mejoró.</translation>
    </message>
    <message>
      <source>The EGA left nothing to gain, so this is the trip that gained most from a random order.</source>
      <translation>El EGA no dejó nada que mejorar, así que este es el viaje que más mejoró desde un orden aleatorio.</translation>
    </message>
    <message>
      <source>One route before and after CMA-ES</source>
      <translation>Una ruta antes y después de CMA-ES</translation>
    </message>
    <message>
      <source>Inputs and settings</source>
      <translation>Entradas y ajustes</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>still air</source>
      <translation>en calma</translation>
    </message>
    <message>
      <source>{speed:g} m/s from {direction:g}°</source>
      <translation>{speed:g} m/s desde {direction:g}°</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Entrada</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Objetos</translation>
    </message>
    <message>
      <source>Vehicle type</source>
      <translation>Tipo de vehículo</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <source>Trips</source>
      <translation>Viajes</translation>
    </message>
    <message>
      <source>Empty / loaded (min)</source>
      <translation>Vacío / cargado (min)</translation>
    </message>
    <message>
      <source>Up / down (m/s)</source>
      <translation>Ascenso / descenso (m/s)</translation>
    </message>
    <message>
      <source>Serves at (m)</source>
      <translation>Altura de entrega (m)</translation>
    </message>
    <message>
      <source>lands</source>
      <translation>aterriza</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Viento</translation>
    </message>
    <message>
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <source>The routes, closer</source>
      <translation>Las rutas, de cerca</translation>
    </message>
    <message>
      <source>Solid lines are flights and dashed lines are on the ground. A diamond is a base, and a cross is unserved.</source>
      <translation>Las líneas continuas son vuelos y las discontinuas van por tierra. Un rombo es una base y un aspa, un incidente sin atender.</translation>
    </message>
    <message>
      <source>A cross in a ring has priority 1.</source>
      <translation>Un aspa dentro de un círculo tiene prioridad 1.</translation>
    </message>
    <message>
      <source>Unserved, and with no position that this map can show, {count} in all: {incidents}.</source>
      <translation>Sin atender y sin una posición que este mapa pueda mostrar, {count} en total: {incidents}.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Minutes from the start</source>
      <translation>Minutos desde el inicio</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>Cronograma</translation>
    </message>
    <message>
      <source>Each bar is a trip, darker at its stops.</source>
      <translation>Cada barra es un viaje, más oscura en sus paradas.</translation>
    </message>
    <message>
      <source>Starts {start}. The last vehicle is back at {end}.</source>
      <translation>Empieza el {start}. El último vehículo vuelve a las {end}.</translation>
    </message>
    <message>
      <source>Lowest battery on landing</source>
      <translation>Batería mínima al aterrizar</translation>
    </message>
    <message>
      <source>Gap to optimal</source>
      <translation>Distancia al óptimo</translation>
    </message>
    <message>
      <source>Wind in this plan: {wind}. In another wind, its times and batteries do not hold.</source>
      <translation>Viento en este plan: {wind}. Con otro viento, sus tiempos y baterías no son válidos.</translation>
    </message>
    <message>
      <source>Incidents that this plan does not serve: {count}. They are listed below.</source>
      <translation>Incidentes que este plan no atiende: {count}. Se enumeran más abajo.</translation>
    </message>
    <message>
      <source>Incidents reached after their deadline: {count}. See the vehicle sheets.</source>
      <translation>Incidentes alcanzados fuera de plazo: {count}. Véanse las hojas de los vehículos.</translation>
    </message>
    <message>
      <source>Served</source>
      <translation>Atendidos</translation>
    </message>
    <message>
      <source>First reached</source>
      <translation>Primera llegada</translation>
    </message>
    <message>
      <source>Half reached</source>
      <translation>Mitad alcanzada</translation>
    </message>
    <message>
      <source>Last reached</source>
      <translation>Última llegada</translation>
    </message>
    <message>
      <source>Details and remedy</source>
      <translation>Detalles y solución</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>Latitud, longitud</translation>
    </message>
    <message>
      <source>Priority {priority}: {count} by minute {minute:.0f}</source>
      <translation>Prioridad {priority}: {count} en el minuto {minute:.0f}</translation>
    </message>
    <message>
      <source>Incidents reached over time</source>
      <translation>Incidentes alcanzados a lo largo del tiempo</translation>
    </message>
    <message>
      <source>"{folder}" already holds {files}, which are no crew sheets. Move them, or choose another folder.</source>
      <translation>"{folder}" ya contiene {files}, que no son hojas de equipo. Muévalos o elija otra carpeta.</translation>
    </message>
    <message>
      <source>"{folder}" also holds sheets of another plan or version: {files}. Do not hand those out.</source>
      <translation>"{folder}" también contiene hojas de otro plan o versión: {files}. No las reparta.</translation>
    </message>
    <message>
      <source>Crew sheet: {vehicle}</source>
      <translation>Hoja de equipo: {vehicle}</translation>
    </message>
    <message>
      <source>Follow these directions: a navigation app knows nothing of the hazards.</source>
      <translation>Siga estas indicaciones: una aplicación de navegación no conoce los peligros.</translation>
    </message>
    <message>
      <source>The plan does not pass its check with the layers as they are now. Have it updated before a crew follows this sheet. {faults}</source>
      <translation>El plan no supera la comprobación con las capas actuales. Pida que lo actualicen antes de que un equipo siga esta hoja. {faults}</translation>
    </message>
    <message>
      <source>New in this version: {orders}</source>
      <translation>Nuevo en esta versión: {orders}</translation>
    </message>
    <message>
      <source>Fly {bearing}</source>
      <translation>Vuele con derrota {bearing}</translation>
    </message>
    <message>
      <source>Head {bearing}</source>
      <translation>Avance con rumbo {bearing}</translation>
    </message>
    <message>
      <source>{instruction}, round obstacles as on the map</source>
      <translation>{instruction}, rodeando los obstáculos como en el mapa</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Hecho</translation>
    </message>
    <message>
      <source>Arrive {arrive}, first take-off {launch}</source>
      <translation>Llegada {arrive}, primer despegue {launch}</translation>
    </message>
    <message>
      <source>Stay parked until {time}, and until every drone is back on board.</source>
      <translation>Siga estacionado hasta las {time} y hasta que todos los drones estén de nuevo a bordo.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}: take-off {leave}, back {back}, {load} for {stops}</source>
      <translation>{vehicle}, viaje {trip}: despega {leave}, vuelve {back}, {load} para {stops}</translation>
    </message>
    <message>
      <source>{site}, {vehicle}, trip {trip}: {incident}</source>
      <translation>{site}, {vehicle}, viaje {trip}: {incident}</translation>
    </message>
    <message>
      <source>You ride on {carrier}, which is back at base {base} at {back}.</source>
      <translation>Usted viaja en {carrier}, que vuelve a la base {base} a las {back}.</translation>
    </message>
    <message>
      <source>Board {carrier} at base {base} by {leave}. It brings you back at {back}.</source>
      <translation>Suba a {carrier} en la base {base} antes de las {leave}. Le trae de vuelta a las {back}.</translation>
    </message>
    <message>
      <source>Take off from {carrier}, launch site {site}</source>
      <translation>Despegue de {carrier}, punto de lanzamiento {site}</translation>
    </message>
    <message>
      <source>It parks at {arrive}. Load from it, and take off at {leave}.</source>
      <translation>Estaciona a las {arrive}. Cargue desde él y despegue a las {leave}.</translation>
    </message>
    <message>
      <source>Land on {carrier}, launch site {site}</source>
      <translation>Aterrice en {carrier}, punto de lanzamiento {site}</translation>
    </message>
    <message>
      <source>Arrive {time}</source>
      <translation>Llegada {time}</translation>
    </message>
    <message>
      <source>It stays parked until {time}.</source>
      <translation>Sigue estacionado hasta las {time}.</translation>
    </message>
    <message>
      <source>{vehicle} is lost and out of service. Do not start a trip with it.</source>
      <translation>{vehicle} se ha perdido y está fuera de servicio. No inicie ningún viaje con él.</translation>
    </message>
    <message>
      <source>This plan has no more trips for you. Stay at the base.</source>
      <translation>Este plan no tiene más viajes para usted. Quédese en la base.</translation>
    </message>
    <message>
      <source>Each bearing is a true track over the ground, and not a compass heading.</source>
      <translation>Cada dirección es una derrota verdadera sobre el suelo, y no un rumbo de brújula.</translation>
    </message>
    <message>
      <source>Base {base}, airspeed {speed:g} km/h, {low:g} to {high:g} m above ground, reserve {reserve:g} %.</source>
      <translation>Base {base}, {speed:g} km/h respecto al aire, de {low:g} a {high:g} m sobre el suelo, reserva del {reserve:g} %.</translation>
    </message>
    <message>
      <source>At each stop it descends to {height:g} m above ground.</source>
      <translation>En cada parada desciende hasta {height:g} m sobre el suelo.</translation>
    </message>
    <message>
      <source>It lands at each stop.</source>
      <translation>Aterriza en cada parada.</translation>
    </message>
    <message>
      <source>Planned for wind of {speed:g} m/s from {direction:g}°.</source>
      <translation>Planificado con viento de {speed:g} m/s desde {direction:g}°.</translation>
    </message>
    <message>
      <source>Planned for still air.</source>
      <translation>Planificado sin viento.</translation>
    </message>
    <message>
      <source>Base {base}, at each road's speed up to {speed:g} km/h.</source>
      <translation>Base {base}, a la velocidad de cada carretera, hasta {speed:g} km/h.</translation>
    </message>
    <message>
      <source>Base {base}, {speed:g} km/h.</source>
      <translation>Base {base}, {speed:g} km/h.</translation>
    </message>
    <message>
      <source>Under way. The directions start where the plan has you at {time}.</source>
      <translation>En camino. Las indicaciones empiezan donde el plan lo sitúa a las {time}.</translation>
    </message>
    <message>
      <source>Spare cargo, not for delivery</source>
      <translation>Carga sobrante, no se entrega</translation>
    </message>
    <message>
      <source>Drone {vehicle}</source>
      <translation>Dron {vehicle}</translation>
    </message>
    <message>
      <source>On board: {load}</source>
      <translation>A bordo: {load}</translation>
    </message>
    <message>
      <source>Load: {load}</source>
      <translation>Carga: {load}</translation>
    </message>
    <message>
      <source>Trip {trip}, continued</source>
      <translation>Viaje {trip}, continuación</translation>
    </message>
    <message>
      <source>Back at base {base}</source>
      <translation>De vuelta en la base {base}</translation>
    </message>
    <message>
      <source>Trip {trip}: load {load:g} kg, leave {leave}, back {back}, {length:.1f} km</source>
      <translation>Viaje {trip}: carga {load:g} kg, salida {leave}, vuelta {back}, {length:.1f} km</translation>
    </message>
    <message>
      <source>lands with {battery:.0f} % battery</source>
      <translation>aterriza con un {battery:.0f} % de batería</translation>
    </message>
    <message>
      <source>{battery:.0f} % battery</source>
      <translation>{battery:.0f} % de batería</translation>
    </message>
    <message>
      <source>cruise at least {height:g} m above ground</source>
      <translation>crucero al menos a {height:g} m sobre el suelo</translation>
    </message>
    <message>
      <source>{height:g} m above ground</source>
      <translation>{height:g} m sobre el terreno</translation>
    </message>
    <message>
      <source>Arrive {arrive}, leave {leave}</source>
      <translation>Llegada {arrive}, salida {leave}</translation>
    </message>
    <message>
      <source>Priority {priority}</source>
      <translation>Prioridad {priority}</translation>
    </message>
    <message>
      <source>All parts together: {load}</source>
      <translation>Todas las partes juntas: {load}</translation>
    </message>
    <message>
      <source>Battery on leaving {battery:.0f} %</source>
      <translation>Batería al salir {battery:.0f} %</translation>
    </message>
    <message>
      <source>Deadline {time}: {minutes:.1f} min late</source>
      <translation>Plazo {time}: {minutes:.1f} min de retraso</translation>
    </message>
    <message>
      <source>Deadline {time}</source>
      <translation>Plazo {time}</translation>
    </message>
    <message>
      <source>{minutes} min on foot, there and back</source>
      <translation>{minutes} min a pie, ida y vuelta</translation>
    </message>
    <message>
      <source>Stop at</source>
      <translation>Parada en</translation>
    </message>
    <message>
      <source>Incident at</source>
      <translation>Incidente en</translation>
    </message>
    <message>
      <source>Fly no nearer. The incident is {walk:.0f} m further, on foot</source>
      <translation>No vuele más cerca. El incidente está {walk:.0f} m más allá, a pie</translation>
    </message>
    <message>
      <source>Fly no nearer. The incident is {walk:.0f} m further, on foot on bearing {bearing}</source>
      <translation>No vuele más cerca. El incidente está {walk:.0f} m más allá, a pie en dirección {bearing}</translation>
    </message>
    <message>
      <source>Walk {walk:.0f} m</source>
      <translation>Camine {walk:.0f} m</translation>
    </message>
    <message>
      <source>Walk {walk:.0f} m on bearing {bearing}</source>
      <translation>Camine {walk:.0f} m con rumbo {bearing}</translation>
    </message>
    <message>
      <source>{walk}, {length:.0f} m of it in damage</source>
      <translation>{walk}, de ellos {length:.0f} m entre daños</translation>
    </message>
    <message>
      <source>Damage or flood, closed to drones too</source>
      <translation>Daños o inundación, cerrados también a los drones</translation>
    </message>
    <message>
      <source>Damage or flood</source>
      <translation>Daños o inundación</translation>
    </message>
    <message>
      <source>thin grey lines</source>
      <translation>líneas grises finas</translation>
    </message>
    <message>
      <source>green, dashed</source>
      <translation>verde, discontinuo</translation>
    </message>
    <message>
      <source>brown</source>
      <translation>marrón</translation>
    </message>
    <message>
      <source>dark grey</source>
      <translation>gris oscuro</translation>
    </message>
    <message>
      <source>No-fly zones for a time</source>
      <translation>Zonas de exclusión aérea temporales</translation>
    </message>
    <message>
      <source>purple, dotted</source>
      <translation>morado, punteado</translation>
    </message>
    <message>
      <source>red, dashed</source>
      <translation>rojo, discontinuo</translation>
    </message>
    <message>
      <source>Wait here until {time}.</source>
      <translation>Espere aquí hasta las {time}.</translation>
    </message>
    <message>
      <source>Do not leave before {time}.</source>
      <translation>No salga antes de las {time}.</translation>
    </message>
    <message>
      <source>At the roundabout take exit {number}</source>
      <translation>En la rotonda tome la salida {number}</translation>
    </message>
    <message>
      <source>Continue</source>
      <translation>Continúe</translation>
    </message>
    <message>
      <source>{instruction}, heading {compass}</source>
      <translation>{instruction}, hacia el {compass}</translation>
    </message>
    <message>
      <source>{instruction} to stay on {road}</source>
      <translation>{instruction} para seguir por {road}</translation>
    </message>
    <message>
      <source>{instruction} onto {road}</source>
      <translation>{instruction} por {road}</translation>
    </message>
    <message>
      <source>Head {compass} on {road}</source>
      <translation>Vaya hacia el {compass} por {road}</translation>
    </message>
    <message>
      <source>Head {compass}</source>
      <translation>Vaya hacia el {compass}</translation>
    </message>
    <message>
      <source>Turn round. {instruction}</source>
      <translation>Dé la vuelta. {instruction}</translation>
    </message>
    <message>
      <source>Turn round</source>
      <translation>Dé la vuelta</translation>
    </message>
    <message>
      <source>Keep left</source>
      <translation>Manténgase a la izquierda</translation>
    </message>
    <message>
      <source>Keep right</source>
      <translation>Manténgase a la derecha</translation>
    </message>
    <message>
      <source>{instruction} (the sharper turn)</source>
      <translation>{instruction} (el giro más cerrado)</translation>
    </message>
    <message>
      <source>{instruction} (the gentler turn)</source>
      <translation>{instruction} (el giro más suave)</translation>
    </message>
    <message>
      <source>Turn sharp left</source>
      <translation>Giro cerrado a la izquierda</translation>
    </message>
    <message>
      <source>Turn sharp right</source>
      <translation>Giro cerrado a la derecha</translation>
    </message>
    <message>
      <source>Turn left</source>
      <translation>Gire a la izquierda</translation>
    </message>
    <message>
      <source>Turn right</source>
      <translation>Gire a la derecha</translation>
    </message>
    <message>
      <source>Plan version {version}, made {date}</source>
      <translation>Versión {version} del plan, hecha el {date}</translation>
    </message>
    <message>
      <source>north</source>
      <translation>norte</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>noreste</translation>
    </message>
    <message>
      <source>east</source>
      <translation>este</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>sureste</translation>
    </message>
    <message>
      <source>south</source>
      <translation>sur</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>suroeste</translation>
    </message>
    <message>
      <source>west</source>
      <translation>oeste</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>noroeste</translation>
    </message>
    <message>
      <source>A hexagon is a launch site, and on a driver's map the thin lines from it are the drones' flights.</source>
      <translation>Un hexágono es un punto de lanzamiento, y en el mapa de un conductor las líneas finas que salen de él son los vuelos de los drones.</translation>
    </message>
    <message>
      <source>A diamond is the base, and a dotted line to a square is a walk. Bearings are from true north. Each distance is how far to go after its instruction.</source>
      <translation>El rombo es la base, y una línea de puntos hasta un cuadrado es un tramo a pie. Las direcciones se miden desde el norte verdadero. Cada distancia es lo que hay que recorrer tras su indicación.</translation>
    </message>
    <message>
      <source>Base {base}: stops {stops}, {load:g} kg, {length:.2f} km at {speed:g} km/h, minute {start:.1f} to {end:.1f}.</source>
      <translation>Base {base}: paradas {stops}, {load:g} kg, {length:.2f} km a {speed:g} km/h, del minuto {start:.1f} al {end:.1f}.</translation>
    </message>
    <message>
      <source>Battery at the end: {battery:.0f} %.</source>
      <translation>Batería al final: {battery:.0f} %.</translation>
    </message>
    <message>
      <source>Stop {seq} of {vehicle}, trip {trip}: priority {priority}, {demand:g} kg, minute {arrive:.1f}, {walk:.0f} m from the incident.</source>
      <translation>Parada {seq} de {vehicle}, viaje {trip}: prioridad {priority}, {demand:g} kg, minuto {arrive:.1f}, a {walk:.0f} m del incidente.</translation>
    </message>
    <message>
      <source>{metres:.0f} m of the walk lie in damage.</source>
      <translation>{metres:.0f} m del trayecto a pie están en zona dañada.</translation>
    </message>
    <message>
      <source>{carrier} is parked here from minute {start:.1f} to {end:.1f}, for {drones}.</source>
      <translation>{carrier} está estacionado aquí del minuto {start:.1f} al {end:.1f}, para {drones}.</translation>
    </message>
    <message>
      <source>Not served, priority {priority}: {reason}. {detail}</source>
      <translation>Sin atender, prioridad {priority}: {reason}. {detail}</translation>
    </message>
    <message>
      <source>Not served: {reason}. {detail}</source>
      <translation>Sin atender: {reason}. {detail}</translation>
    </message>
    <message>
      <source>"{folder}" already holds {files}, which no export wrote. Move them, or choose another folder.</source>
      <translation>«{folder}» ya contiene {files}, que no proceden de una exportación. Muévalos o elija otra carpeta.</translation>
    </message>
    <message>
      <source>{output} would replace "{file}", which is read as {input}. Choose another file or layer.</source>
      <translation>{output} reemplazaría "{file}", que se lee como {input}. Elija otro archivo u otra capa.</translation>
    </message>
    <message>
      <source>An output</source>
      <translation>Una salida</translation>
    </message>
    <message>
      <source>In {file}, field names are cut to 10 bytes: {fields}. GeoPackage keeps them whole.</source>
      <translation>En {file}, los nombres de campo se recortan a 10 bytes: {fields}. GeoPackage los conserva enteros.</translation>
    </message>
    <message>
      <source>In {file}, {count} texts of the field "{field}" are cut to 254 bytes. GeoPackage keeps them whole.</source>
      <translation>En {file}, {count} textos del campo «{field}» se recortan a 254 bytes. GeoPackage los conserva enteros.</translation>
    </message>
    <message>
      <source>"{target}" cannot be written: {error} Close it elsewhere, free some space, or choose another place.</source>
      <translation>No se puede escribir «{target}»: {error} Ciérrelo en otros programas, libere espacio o elija otro lugar.</translation>
    </message>
    <message>
      <source>it does not read back as it was written</source>
      <translation>al releerlo no coincide con lo escrito</translation>
    </message>
    <message>
      <source>{error} The previous files could not all be put back. They are in: {folders}</source>
      <translation>{error} No se pudieron restaurar todos los archivos anteriores. Están en: {folders}</translation>
    </message>
    <message>
      <source>something else changed it meanwhile</source>
      <translation>otro proceso lo modificó entretanto</translation>
    </message>
  </context>
</TS>
