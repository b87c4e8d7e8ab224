<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. -->
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>RescuePlanner</name>
    <message>
      <source>What would help most</source>
      <translation>Ce qui aiderait le plus</translation>
    </message>
    <message>
      <source>Makes real plans with vehicles moved between bases, with forward bases, with one more vehicle of each type, with carried drones, with split loads and with another objective, and ranks what each gains.</source>
      <translation>Établit de vrais plans avec des véhicules déplacés entre bases, des bases avancées, un véhicule de plus de chaque type, des drones transportés, des charges fractionnées et un autre objectif, puis classe leurs gains.</translation>
    </message>
    <message>
      <source>Give the layers of a plan, or an operation alone. The time that moving takes is not counted.</source>
      <translation>Donnez les couches d'un plan, ou une opération seule. Le temps des déplacements n'est pas compté.</translation>
    </message>
    <message>
      <source>It searches for twice the search time in all, so allow about half a minute by default.</source>
      <translation>La recherche dure en tout deux fois le temps de recherche ; comptez environ une demi-minute par défaut.</translation>
    </message>
    <message>
      <source>Most forward bases</source>
      <translation>Bases avancées au plus</translation>
    </message>
    <message>
      <source>From 0 to 5.</source>
      <translation>De 0 à 5.</translation>
    </message>
    <message>
      <source>Sites for a forward base</source>
      <translation>Sites pour une base avancée</translation>
    </message>
    <message>
      <source>Named by the field name, else id. Unset: anywhere that a ground vehicle can get to.</source>
      <translation>Nommés par le champ name, sinon id. Non défini : partout où un véhicule terrestre peut se rendre.</translation>
    </message>
    <message>
      <source>Present minute</source>
      <translation>Minute actuelle</translation>
    </message>
    <message>
      <source>Of the operation: what its plan has reached by then counts as served. Unset: its last update.</source>
      <translation>De l'opération : ce que son plan a atteint à ce moment compte comme desservi. Non défini : sa dernière mise à jour.</translation>
    </message>
    <message>
      <source>Advice</source>
      <translation>Conseils</translation>
    </message>
    <message>
      <source>A row for each change, the best first, with what it gains.</source>
      <translation>Une ligne par changement, le meilleur d'abord, avec son gain.</translation>
    </message>
    <message>
      <source>Best fleet</source>
      <translation>Meilleure flotte</translation>
    </message>
    <message>
      <source>The vehicles that there are, where they do most.</source>
      <translation>Les véhicules existants, là où ils servent le plus.</translation>
    </message>
    <message>
      <source>Best bases</source>
      <translation>Meilleures bases</translation>
    </message>
    <message>
      <source>The bases that go with the best fleet.</source>
      <translation>Les bases qui vont avec la meilleure flotte.</translation>
    </message>
    <message>
      <source>Advice page</source>
      <translation>Page de conseils</translation>
    </message>
    <message>
      <source>The advice, the figures of each plan and a map of the best.</source>
      <translation>Les conseils, les chiffres de chaque plan et une carte du meilleur.</translation>
    </message>
    <message>
      <source>Incidents served</source>
      <translation>Incidents desservis</translation>
    </message>
    <message>
      <source>Last vehicle back (min)</source>
      <translation>Retour du dernier véhicule (min)</translation>
    </message>
    <message>
      <source>What the advice assumes</source>
      <translation>Hypothèses des conseils</translation>
    </message>
    <message>
      <source>Apply advice to an operation</source>
      <translation>Appliquer un conseil à une opération</translation>
    </message>
    <message>
      <source>Makes one change that was advised, plans again from the present minute, and saves the next version.</source>
      <translation>Fait un changement conseillé, replanifie à partir de la minute actuelle et enregistre la version suivante.</translation>
    </message>
    <message>
      <source>Only vehicles that have not been out yet can change their base. Their way there is not planned.</source>
      <translation>Seuls les véhicules qui ne sont pas encore sortis peuvent changer de base. Leur trajet pour s'y rendre n'est pas planifié.</translation>
    </message>
    <message>
      <source>Recipe</source>
      <translation>Recette</translation>
    </message>
    <message>
      <source>The field recipe of a row of the advice.</source>
      <translation>Le champ recipe d'une ligne des conseils.</translation>
    </message>
    <message>
      <source>Minutes since the start. Unset: by the clock.</source>
      <translation>Minutes depuis le début. Non défini : d'après l'horloge.</translation>
    </message>
    <message>
      <source>Minutes until they are ready</source>
      <translation>Minutes avant qu'ils soient prêts</translation>
    </message>
    <message>
      <source>Vehicles that are moved or added start no sooner than this after the present minute.</source>
      <translation>Les véhicules déplacés ou ajoutés ne partent pas avant ce délai après la minute actuelle.</translation>
    </message>
    <message>
      <source>{parameter} is missing or cannot be used. Choose it again.</source>
      <translation>{parameter} est absent ou inutilisable. Choisissez-le à nouveau.</translation>
    </message>
    <message>
      <source>Memory ran out. Plan a smaller district, or simplify the obstacles.</source>
      <translation>La mémoire est épuisée. Planifiez un secteur plus petit ou simplifiez les obstacles.</translation>
    </message>
    <message>
      <source>Briefing and crew sheets</source>
      <translation>Note de situation et fiches d'équipe</translation>
    </message>
    <message>
      <source>Writes what the crews of an operation need: for each trip a map, a loading list, directions and the notes of its incidents. The pages work offline, and the PDF is drawn over your own base map.</source>
      <translation>Écrit ce dont les équipes d'une opération ont besoin : pour chaque tournée, une carte, une liste de chargement, un itinéraire et les notes de ses incidents. Les pages fonctionnent hors ligne et le PDF est dessiné sur votre propre fond de carte.</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>Véhicules</translation>
    </message>
    <message>
      <source>Their names, with commas between. Empty: all of them.</source>
      <translation>Leurs noms, séparés par des virgules. Vide : tous.</translation>
    </message>
    <message>
      <source>Base map</source>
      <translation>Fond de carte</translation>
    </message>
    <message>
      <source>Under the maps of the PDF and the layout, the top one first. Empty: your own visible layers.</source>
      <translation>Sous les cartes du PDF et de la mise en page, celle du dessus en premier. Vide : vos propres couches visibles.</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <source>Of the PDF and the layout.</source>
      <translation>Du PDF et de la mise en page.</translation>
    </message>
    <message>
      <source>Add a print layout to the project</source>
      <translation>Ajouter une mise en page au projet</translation>
    </message>
    <message>
      <source>To change before printing. Its layers are saved in a GeoPackage beside the operation.</source>
      <translation>À modifier avant l'impression. Ses couches sont enregistrées dans un GeoPackage à côté de l'opération.</translation>
    </message>
    <message>
      <source>Briefing</source>
      <translation>Note de situation</translation>
    </message>
    <message>
      <source>One page that works offline and prints well: map, timeline and a sheet for each vehicle.</source>
      <translation>Une page qui fonctionne hors ligne et s'imprime bien : carte, chronologie et une fiche par véhicule.</translation>
    </message>
    <message>
      <source>Sheets for phones</source>
      <translation>Fiches pour téléphones</translation>
    </message>
    <message>
      <source>A folder with one page for each vehicle.</source>
      <translation>Un dossier avec une page par véhicule.</translation>
    </message>
    <message>
      <source>Sheets to print</source>
      <translation>Fiches à imprimer</translation>
    </message>
    <message>
      <source>A PDF in which each trip starts a page.</source>
      <translation>Un PDF où chaque tournée commence une page.</translation>
    </message>
    <message>
      <source>Name of the print layout</source>
      <translation>Nom de la mise en page</translation>
    </message>
    <message>
      <source>The base map "{layer}" cannot be opened. Choose it again, or leave it out.</source>
      <translation>Le fond de carte « {layer} » ne peut pas être ouvert. Choisissez-le de nouveau ou omettez-le.</translation>
    </message>
    <message>
      <source>There is no project to add a print layout to. Ask for the PDF instead.</source>
      <translation>Il n'y a pas de projet auquel ajouter une mise en page. Demandez plutôt le PDF.</translation>
    </message>
    <message>
      <source>Nothing is asked for. Choose a place for the briefing, the sheets or the PDF.</source>
      <translation>Rien n'est demandé. Choisissez un emplacement pour la note de situation, les fiches ou le PDF.</translation>
    </message>
    <message>
      <source>Check a plan</source>
      <translation>Vérifier un plan</translation>
    </message>
    <message>
      <source>Tests a saved or hand-edited plan against the layers as they are now: clearance, area, roads, range, battery, wind, height, payload, carriers, timing, separation and the time rules.</source>
      <translation>Vérifie un plan enregistré ou modifié à la main d'après les couches actuelles : marge, zone, routes, portée, batterie, vent, hauteur, charge utile, porteurs, horaires, séparation et règles de temps.</translation>
    </message>
    <message>
      <source>Give the same fleet and margins as for the plan. Each violation is a point where it happens, with a sentence.</source>
      <translation>Indiquez la même flotte et les mêmes marges que pour le plan. Chaque infraction est un point à l'endroit où elle se produit, avec une explication.</translation>
    </message>
    <message>
      <source>An operation needs nothing else. Hazards that you give with it join its own, for this check only.</source>
      <translation>Une opération se suffit à elle-même. Les dangers fournis avec elle s'ajoutent aux siens, pour cette vérification seulement.</translation>
    </message>
    <message>
      <source>Check from minute</source>
      <translation>Vérifier à partir de la minute</translation>
    </message>
    <message>
      <source>What was over by then is not judged. Unset: from the latest re-plan, else from the start.</source>
      <translation>Ce qui précède n'est pas évalué. Non défini : depuis la dernière replanification, sinon depuis le début.</translation>
    </message>
    <message>
      <source>Incidents</source>
      <translation>Incidents</translation>
    </message>
    <message>
      <source>Each stop is compared with its incident. Unset: with what the Stops layer says of it.</source>
      <translation>Chaque arrêt est comparé à son incident. Non défini : à ce qu'en dit la couche Arrêts.</translation>
    </message>
    <message>
      <source>Bases</source>
      <translation>Bases</translation>
    </message>
    <message>
      <source>Only their field pilots is used. Unset: as it was for the plan.</source>
      <translation>Seul leur champ pilots est utilisé. Non défini : comme pour le plan.</translation>
    </message>
    <message>
      <source>Violations</source>
      <translation>Infractions</translation>
    </message>
    <message>
      <source>A point for each broken rule.</source>
      <translation>Un point par règle enfreinte.</translation>
    </message>
    <message>
      <source>Number of violations</source>
      <translation>Nombre d'infractions</translation>
    </message>
    <message>
      <source>Plan check</source>
      <translation>Vérification du plan</translation>
    </message>
    <message>
      <source>Violations from minute {minute:g} on: {count}.</source>
      <translation>Infractions à partir de la minute {minute:g} : {count}.</translation>
    </message>
    <message>
      <source>Compare methods</source>
      <translation>Comparer les méthodes</translation>
    </message>
    <message>
      <source>Plans the same layers five ways: random allocation, K-Means, a standard genetic algorithm, the published method and the best plan. All keep to the same limits.</source>
      <translation>Planifie les mêmes couches de cinq façons : affectation aléatoire, K-Means, un algorithme génétique standard, la méthode publiée et le meilleur plan. Toutes respectent les mêmes limites.</translation>
    </message>
    <message>
      <source>Each of the last three takes the search time, so allow three times that.</source>
      <translation>Chacune des trois dernières utilise le temps de recherche ; prévoyez le triple.</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparaison</translation>
    </message>
    <message>
      <source>Served, last vehicle back (min), distance (km), energy (Wh) and seconds.</source>
      <translation>Incidents desservis, retour du dernier véhicule (min), distance (km), énergie (Wh) et secondes.</translation>
    </message>
    <message>
      <source>Comparison page</source>
      <translation>Page de comparaison</translation>
    </message>
    <message>
      <source>The figures of the paper, drawn for this input.</source>
      <translation>Les figures de l'article, tracées pour ces données.</translation>
    </message>
    <message>
      <source>{method}: served {served}, {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh, {seconds:.1f} s</source>
      <translation>{method} : desservis {served}, {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh, {seconds:.1f} s</translation>
    </message>
    <message>
      <source>Export a plan</source>
      <translation>Exporter un plan</translation>
    </message>
    <message>
      <source>Writes a plan into a folder, for other GIS, Google Earth, ATAK, GPS units and autopilots.</source>
      <translation>Écrit un plan dans un dossier, pour d'autres SIG, Google Earth, ATAK, les GPS et les pilotes automatiques.</translation>
    </message>
    <message>
      <source>An operator must review every mission before it is used. If the plan was made without an elevation model, give one here, or the missions take the ground as flat.</source>
      <translation>Un opérateur doit contrôler chaque mission avant usage. Si le plan a été fait sans modèle d'élévation, fournissez-en un ici, sinon les missions supposent un terrain plat.</translation>
    </message>
    <message>
      <source>Formats</source>
      <translation>Formats</translation>
    </message>
    <message>
      <source>Unserved incidents of the plan</source>
      <translation>Incidents non desservis du plan</translation>
    </message>
    <message>
      <source>The Unserved layer of the same plan. Without it, the export does not show who is left out.</source>
      <translation>La couche Non desservis du même plan. Sans elle, l'export ne montre pas qui est laissé de côté.</translation>
    </message>
    <message>
      <source>Any number of them.</source>
      <translation>Autant que vous voulez.</translation>
    </message>
    <message>
      <source>Those near a flight go into its mission as keep-out fences.</source>
      <translation>Celles qui sont proches d'un vol entrent dans sa mission comme barrières d'exclusion.</translation>
    </message>
    <message>
      <source>Elevation model</source>
      <translation>Modèle d'élévation</translation>
    </message>
    <message>
      <source>Ground heights in metres, in any CRS. Flights then follow the terrain.</source>
      <translation>Altitudes du sol en mètres, dans n'importe quel SCR. Les vols suivent alors le relief.</translation>
    </message>
    <message>
      <source>Release cargo with the gripper</source>
      <translation>Larguer la charge avec la pince</translation>
    </message>
    <message>
      <source>A drone's mission opens its gripper at the end of each stop that takes cargo.</source>
      <translation>La mission d'un drone ouvre sa pince à la fin de chaque arrêt qui reçoit une charge.</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Dossier</translation>
    </message>
    <message>
      <source>An earlier export there is replaced. Other files are left alone.</source>
      <translation>Un export antérieur est remplacé. Les autres fichiers ne sont pas touchés.</translation>
    </message>
    <message>
      <source>Damage</source>
      <translation>Dégâts</translation>
    </message>
    <message>
      <source>If aircraft avoid damage too, in the plan or here, it is fenced like the no-fly zones.</source>
      <translation>Si les aéronefs évitent aussi les dégâts, dans le plan ou ici, ceux-ci reçoivent des barrières comme les zones interdites de vol.</translation>
    </message>
    <message>
      <source>"{layer}" holds no trips, so there is nothing to export.</source>
      <translation>« {layer} » ne contient aucune tournée : il n'y a rien à exporter.</translation>
    </message>
    <message>
      <source>Wrote {count} files to {folder}</source>
      <translation>{count} fichiers écrits dans {folder}</translation>
    </message>
    <message>
      <source>Places to serve: points, lines, polygons, or a CSV or XLSX table with latitude and longitude.</source>
      <translation>Lieux à desservir : points, lignes, polygones, ou table CSV ou XLSX avec latitude et longitude.</translation>
    </message>
    <message>
      <source>Where vehicles start and reload. Named by the field name, else id.</source>
      <translation>Là où les véhicules partent et se rechargent. Nommées par le champ name, sinon id.</translation>
    </message>
    <message>
      <source>Or one base, clicked on the map</source>
      <translation>Ou une base, cliquée sur la carte</translation>
    </message>
    <message>
      <source>A single base, for when there is no base layer.</source>
      <translation>Une seule base, quand il n'y a pas de couche de bases.</translation>
    </message>
    <message>
      <source>No-fly zones</source>
      <translation>Zones interdites de vol</translation>
    </message>
    <message>
      <source>Polygons, lines or points that ground vehicles keep clear of.</source>
      <translation>Polygones, lignes ou points que les véhicules terrestres évitent.</translation>
    </message>
    <message>
      <source>Other barriers on the ground</source>
      <translation>Autres obstacles au sol</translation>
    </message>
    <message>
      <source>Further layers that are closed on the ground: water, standing buildings, road blocks.</source>
      <translation>Autres couches infranchissables au sol : eau, bâtiments debout, barrages routiers.</translation>
    </message>
    <message>
      <source>Polygons, lines or points that aircraft keep clear of.</source>
      <translation>Polygones, lignes ou points que les aéronefs évitent.</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Routes</translation>
    </message>
    <message>
      <source>Ground vehicles stay on these lines. Without them, they cross open ground.</source>
      <translation>Les véhicules terrestres restent sur ces lignes. Sans elles, ils traversent le terrain libre.</translation>
    </message>
    <message>
      <source>Area of operation</source>
      <translation>Zone d'opération</translation>
    </message>
    <message>
      <source>Polygons that no vehicle leaves.</source>
      <translation>Polygones qu'aucun véhicule ne quitte.</translation>
    </message>
    <message>
      <source>Or a fleet table</source>
      <translation>Ou une table de flotte</translation>
    </message>
    <message>
      <source>One row for each type of vehicle: kind (uav or ugv), and if you wish name, count, speed_kmh, range_km, payload_kg, base, max_trips, reload_min, wh_per_km, from_min and until_min. For ground vehicles also carries. For drones also endurance_min, loaded_min, reserve_pc, climb_ms, descent_ms, drop_m, max_wind_ms and battery_wh.</source>
      <translation>Une ligne par type de véhicule : kind (uav ou ugv) et, au choix, name, count, speed_kmh, range_km, payload_kg, base, max_trips, reload_min, wh_per_km, from_min et until_min. Pour les véhicules terrestres, aussi carries. Pour les drones, aussi endurance_min, loaded_min, reserve_pc, climb_ms, descent_ms, drop_m, max_wind_ms et battery_wh.</translation>
    </message>
    <message>
      <source>Ground heights in metres, in any CRS. Drones with an endurance follow them, and avoid cells with no data.</source>
      <translation>Altitudes du sol en mètres, dans n'importe quel SCR. Les drones dotés d'une autonomie les suivent et évitent les cellules sans données.</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>Fichiers HTML</translation>
    </message>
    <message>
      <source>Or an operation</source>
      <translation>Ou une opération</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>Opération</translation>
    </message>
    <message>
      <source>The GeoPackage that holds the plan, with its layers and settings.</source>
      <translation>Le GeoPackage qui contient le plan, avec ses couches et ses réglages.</translation>
    </message>
    <message>
      <source>One GeoPackage with the plan, its layers and its settings, to update or hand over.</source>
      <translation>Un GeoPackage avec le plan, ses couches et ses réglages, à mettre à jour ou à transmettre.</translation>
    </message>
    <message>
      <source>Routes of the plan</source>
      <translation>Itinéraires du plan</translation>
    </message>
    <message>
      <source>The Routes layer of a plan, temporary or saved.</source>
      <translation>La couche Itinéraires d'un plan, temporaire ou enregistrée.</translation>
    </message>
    <message>
      <source>Stops of the plan</source>
      <translation>Arrêts du plan</translation>
    </message>
    <message>
      <source>The Stops layer of the same plan.</source>
      <translation>La couche Arrêts du même plan.</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Itinéraires</translation>
    </message>
    <message>
      <source>A line for each trip.</source>
      <translation>Une ligne par tournée.</translation>
    </message>
    <message>
      <source>Stops</source>
      <translation>Arrêts</translation>
    </message>
    <message>
      <source>A point for each delivery, where the vehicle stops.</source>
      <translation>Un point pour chaque livraison, là où le véhicule s'arrête.</translation>
    </message>
    <message>
      <source>Unserved</source>
      <translation>Non desservis</translation>
    </message>
    <message>
      <source>Every other incident, with the reason and the remedy.</source>
      <translation>Tous les autres incidents, avec la raison et le remède.</translation>
    </message>
    <message>
      <source>Tracks</source>
      <translation>Traces</translation>
    </message>
    <message>
      <source>Each trip cut into short lines with times, for the Temporal Controller.</source>
      <translation>Chaque trajet découpé en courtes lignes horodatées, pour le contrôleur temporel.</translation>
    </message>
    <message>
      <source>Distance (km)</source>
      <translation>Distance (km)</translation>
    </message>
    <message>
      <source>Energy (Wh)</source>
      <translation>Énergie (Wh)</translation>
    </message>
    <message>
      <source>Mean arrival, weighted by priority (min)</source>
      <translation>Arrivée moyenne, pondérée par la priorité (min)</translation>
    </message>
    <message>
      <source>Incidents unserved</source>
      <translation>Incidents non desservis</translation>
    </message>
    <message>
      <source>Proven lower bound on the objective</source>
      <translation>Borne inférieure prouvée de l'objectif</translation>
    </message>
    <message>
      <source>Plan rescue routes</source>
      <translation>Planifier des itinéraires de secours</translation>
    </message>
    <message>
      <source>Decides which drone or ground vehicle serves which incident, in what order and by what path.</source>
      <translation>Décide quel drone ou véhicule terrestre dessert quel incident, dans quel ordre et par quel trajet.</translation>
    </message>
    <message>
      <source>Choose the incidents, a base and the damage. The layers may be in any CRS.</source>
      <translation>Choisissez les incidents, une base et les dégâts. Les couches peuvent être dans n'importe quel SCR.</translation>
    </message>
    <message>
      <source>Check speed, range and payload under Advanced Parameters. By default a drone makes 60 km/h for 15 km with 5 kg, and a ground vehicle 30 km/h for 25 km with 50 kg.</source>
      <translation>Vérifiez la vitesse, l'autonomie et la charge utile dans Paramètres avancés. Par défaut, un drone vole à 60 km/h sur 15 km avec 5 kg, et un véhicule terrestre roule à 30 km/h sur 25 km avec 50 kg.</translation>
    </message>
    <message>
      <source>Every incident ends up in Stops or in Unserved, which says why and what to do.</source>
      <translation>Chaque incident figure dans Arrêts ou dans Non desservis, qui dit pourquoi et que faire.</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Version</translation>
    </message>
    <message>
      <source>The plan would not be kept. Give {ROUTES} or {OPERATION}.</source>
      <translation>Le plan ne serait pas conservé. Fournissez {ROUTES} ou {OPERATION}.</translation>
    </message>
    <message>
      <source>"{file}" held an operation already. This plan starts afresh, without its news. To go on with that operation, restore version {number}.</source>
      <translation>"{file}" contenait déjà une opération. Ce plan repart de zéro, sans ses nouvelles. Pour poursuivre cette opération, restaurez la version {number}.</translation>
    </message>
    <message>
      <source>Re-plan</source>
      <translation>Replanifier</translation>
    </message>
    <message>
      <source>Updates a plan for new or cancelled incidents, new damage or lost vehicles.</source>
      <translation>Met à jour un plan en cas d'incidents nouveaux ou annulés, de nouveaux dégâts ou de véhicules perdus.</translation>
    </message>
    <message>
      <source>Give the previous routes and stops, the present minute, and all the layers and settings as they stand now. Incidents are matched by id, and one that is no longer in the layer is cancelled.</source>
      <translation>Fournissez les itinéraires et arrêts précédents, la minute actuelle, et toutes les couches et réglages dans leur état actuel. Les incidents sont appariés par id ; celui qui n'est plus dans la couche est annulé.</translation>
    </message>
    <message>
      <source>The past stays as it was. A vehicle under way goes on with the range and cargo that it has left; one that cannot get home is reported as stranded.</source>
      <translation>Le passé reste inchangé. Un véhicule en route continue avec l'autonomie et la cargaison qui lui restent ; celui qui ne peut rentrer est signalé comme bloqué.</translation>
    </message>
    <message>
      <source>Minutes since the start of the plan.</source>
      <translation>Minutes depuis le début du plan.</translation>
    </message>
    <message>
      <source>Lost vehicles</source>
      <translation>Véhicules perdus</translation>
    </message>
    <message>
      <source>Names from the vehicle field, separated by commas. Later re-plans remember them.</source>
      <translation>Noms du champ vehicle, séparés par des virgules. Les replanifications suivantes s'en souviennent.</translation>
    </message>
    <message>
      <source>Least gain for new orders (%)</source>
      <translation>Gain minimal pour de nouveaux ordres (%)</translation>
    </message>
    <message>
      <source>Incidents move to another crew only if that serves more, or gains this much.</source>
      <translation>Un incident ne passe à une autre équipe que si cela en dessert davantage, ou apporte ce gain.</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>Changements</translation>
    </message>
    <message>
      <source>A row for each incident whose vehicle has changed.</source>
      <translation>Une ligne par incident dont le véhicule a changé.</translation>
    </message>
    <message>
      <source>{START_TIME} is not used: a re-plan keeps the start of the previous plan.</source>
      <translation>{START_TIME} est ignoré : une replanification garde le début du plan précédent.</translation>
    </message>
    <message>
      <source>Changed assignments: {count}.</source>
      <translation>Affectations modifiées : {count}.</translation>
    </message>
    <message>
      <source>Restore a version of an operation</source>
      <translation>Restaurer une version d'une opération</translation>
    </message>
    <message>
      <source>Makes an earlier plan the current one again, with the news and settings as they then stood. It gets a new number, so no version is lost.</source>
      <translation>Rétablit un plan antérieur, avec les nouvelles et les réglages d'alors. Il reçoit un nouveau numéro : aucune version n'est perdue.</translation>
    </message>
    <message>
      <source>The number of the version to go back to. The first plan is 1.</source>
      <translation>Le numéro de la version à laquelle revenir. Le premier plan porte le 1.</translation>
    </message>
    <message>
      <source>Generate a test scenario</source>
      <translation>Générer un scénario d'essai</translation>
    </message>
    <message>
      <source>Makes the synthetic scene of the published method at any place and size: a square with one base at its centre, round obstacles, and incidents scattered at random.</source>
      <translation>Crée la scène synthétique de la méthode publiée, en tout lieu et à toute taille : un carré avec une base au centre, des obstacles ronds et des incidents dispersés au hasard.</translation>
    </message>
    <message>
      <source>Number of incidents</source>
      <translation>Nombre d'incidents</translation>
    </message>
    <message>
      <source>Scattered over the square, outside the obstacles.</source>
      <translation>Dispersés dans le carré, hors des obstacles.</translation>
    </message>
    <message>
      <source>Number of obstacles</source>
      <translation>Nombre d'obstacles</translation>
    </message>
    <message>
      <source>Circles 0.5 to 1.5 km across in a 20 km square, and to scale.</source>
      <translation>Cercles de 0,5 à 1,5 km de diamètre dans un carré de 20 km, à l'échelle sinon.</translation>
    </message>
    <message>
      <source>Side of the square (km)</source>
      <translation>Côté du carré (km)</translation>
    </message>
    <message>
      <source>The paper uses 20.</source>
      <translation>L'article utilise 20.</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Graine aléatoire</translation>
    </message>
    <message>
      <source>The same seed gives the same scene.</source>
      <translation>La même graine donne la même scène.</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Centre</translation>
    </message>
    <message>
      <source>Where the base is.</source>
      <translation>L'emplacement de la base.</translation>
    </message>
    <message>
      <source>Synthetic points.</source>
      <translation>Points synthétiques.</translation>
    </message>
    <message>
      <source>Synthetic circles.</source>
      <translation>Cercles synthétiques.</translation>
    </message>
    <message>
      <source>The one base.</source>
      <translation>L'unique base.</translation>
    </message>
    <message>
      <source>{CENTRE} is not on Earth. Write it as 13.28,42.63 [EPSG:4326], longitude first.</source>
      <translation>{CENTRE} n'est pas sur Terre. Écrivez-le ainsi : 13.28,42.63 [EPSG:4326], longitude d'abord.</translation>
    </message>
    <message>
      <source>Synthetic scenario</source>
      <translation>Scénario synthétique</translation>
    </message>
    <message>
      <source>Unset: as it was.</source>
      <translation>Non défini : comme avant.</translation>
    </message>
    <message>
      <source>Off or unset: as it was.</source>
      <translation>Désactivé ou non défini : comme avant.</translation>
    </message>
    <message>
      <source>Of the new incidents. Unset: the field chosen for the plan, else the one of the usual name.</source>
      <translation>Des nouveaux incidents. Non défini : le champ choisi pour le plan, sinon celui du nom habituel.</translation>
    </message>
    <message>
      <source>Update an operation</source>
      <translation>Mettre à jour une opération</translation>
    </message>
    <message>
      <source>Plans an operation again from the present minute, and saves that as its next version.</source>
      <translation>Replanifie une opération à partir de la minute actuelle, et l'enregistre comme sa version suivante.</translation>
    </message>
    <message>
      <source>Give only the news. Earlier news and all settings stay as they were. Each layer is read as it stands now if it is still there, and else from its copy in the operation.</source>
      <translation>N'indiquez que les nouvelles. Les précédentes et tous les réglages sont conservés. Chaque couche est lue dans son état actuel si elle existe encore, sinon depuis sa copie dans l'opération.</translation>
    </message>
    <message>
      <source>Incident ids, separated by commas.</source>
      <translation>Identifiants d'incidents, séparés par des virgules.</translation>
    </message>
    <message>
      <source>Vehicle names, separated by commas.</source>
      <translation>Noms de véhicules, séparés par des virgules.</translation>
    </message>
    <message>
      <source>Late vehicles</source>
      <translation>Véhicules en retard</translation>
    </message>
    <message>
      <source>Minutes behind the current plan, as in uav-1:12, ugv-2:5.</source>
      <translation>Minutes de retard sur le plan actuel, comme uav-1:12, ugv-2:5.</translation>
    </message>
    <message>
      <source>Cancelled incidents</source>
      <translation>Incidents annulés</translation>
    </message>
    <message>
      <source>Failed deliveries</source>
      <translation>Livraisons échouées</translation>
    </message>
    <message>
      <source>Assigned incidents</source>
      <translation>Incidents attribués</translation>
    </message>
    <message>
      <source>Each incident with the vehicle that must serve it, as in I7:uav-2. I7: alone clears that.</source>
      <translation>Chaque incident avec le véhicule qui doit le desservir, comme I7:uav-2. I7: seul annule ce choix.</translation>
    </message>
    <message>
      <source>New incidents</source>
      <translation>Nouveaux incidents</translation>
    </message>
    <message>
      <source>One with the id of a known incident, and at its place, corrects it.</source>
      <translation>Celui qui a l'identifiant d'un incident connu, et se trouve à sa place, le corrige.</translation>
    </message>
    <message>
      <source>New damage</source>
      <translation>Nouveaux dégâts</translation>
    </message>
    <message>
      <source>Polygons, lines or points, such as a road block.</source>
      <translation>Polygones, lignes ou points, comme un barrage routier.</translation>
    </message>
    <message>
      <source>New no-fly zones</source>
      <translation>Nouvelles zones interdites de vol</translation>
    </message>
    <message>
      <source>They join those that the operation has.</source>
      <translation>Elles s'ajoutent à celles de l'opération.</translation>
    </message>
    <message>
      <source>New fleet table</source>
      <translation>Nouvelle table de flotte</translation>
    </message>
    <message>
      <source>The whole fleet, in place of the one before.</source>
      <translation>Toute la flotte, à la place de la précédente.</translation>
    </message>
    <message>
      <source>Rescue Planner panel</source>
      <translation>Panneau Rescue Planner</translation>
    </message>
    <message>
      <source>Open an operation…</source>
      <translation>Ouvrir une opération…</translation>
    </message>
    <message>
      <source>Load the sample event (synthetic)</source>
      <translation>Charger l'événement d'exemple (synthétique)</translation>
    </message>
    <message>
      <source>No vehicle has left yet</source>
      <translation>Aucun véhicule n'est encore parti</translation>
    </message>
    <message>
      <source>Open the page</source>
      <translation>Ouvrir la page</translation>
    </message>
    <message>
      <source>Add as layers</source>
      <translation>Ajouter en couches</translation>
    </message>
    <message>
      <source>Tries real plans with vehicles moved, a forward base, one more vehicle and so on.</source>
      <translation>Essaie de vrais plans avec des véhicules déplacés, une base avancée, un véhicule de plus, etc.</translation>
    </message>
    <message>
      <source>Apply…</source>
      <translation>Appliquer…</translation>
    </message>
    <message>
      <source>The plan is made again from the present minute, so its figures may differ.</source>
      <translation>Le plan est refait à partir de la minute actuelle ; ses chiffres peuvent donc différer.</translation>
    </message>
    <message>
      <source>The way of the vehicles to their new base is not planned.</source>
      <translation>Le trajet des véhicules vers leur nouvelle base n'est pas planifié.</translation>
    </message>
    <message>
      <source>No vehicle has left, so its trips are timed from the start of the operation, {time}.</source>
      <translation>Aucun véhicule n'est parti ; ses trajets sont donc comptés depuis le début de l'opération, {time}.</translation>
    </message>
    <message>
      <source>The operation has changed since this advice. Ask for advice again.</source>
      <translation>L'opération a changé depuis ce conseil. Redemandez conseil.</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>Préparer</translation>
    </message>
    <message>
      <source>Follow</source>
      <translation>Suivre</translation>
    </message>
    <message>
      <source>React</source>
      <translation>Réagir</translation>
    </message>
    <message>
      <source>Hand over</source>
      <translation>Relève</translation>
    </message>
    <message>
      <source>What the project kept of this panel cannot be read. Set it up again.</source>
      <translation>Ce que le projet a conservé de ce panneau est illisible. Préparez-le de nouveau.</translation>
    </message>
    <message>
      <source>No operation is open</source>
      <translation>Aucune opération ouverte</translation>
    </message>
    <message>
      <source>Restore an earlier version</source>
      <translation>Rétablir une version antérieure</translation>
    </message>
    <message>
      <source>lost</source>
      <translation>perdu</translation>
    </message>
    <message>
      <source>stranded</source>
      <translation>bloqué</translation>
    </message>
    <message>
      <source>Find an incident or a vehicle</source>
      <translation>Chercher un incident ou un véhicule</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Heure</translation>
    </message>
    <message>
      <source>Battery</source>
      <translation>Batterie</translation>
    </message>
    <message>
      <source>What is left on landing.</source>
      <translation>Ce qui reste à l'atterrissage.</translation>
    </message>
    <message>
      <source>Unserved: {count}</source>
      <translation>Non desservis : {count}</translation>
    </message>
    <message>
      <source>has had {load:g} kg</source>
      <translation>a reçu {load:g} kg</translation>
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
      <translation>{vehicle} reste à sa base jusqu'à {time}.</translation>
    </message>
    <message>
      <source>Waits at its base</source>
      <translation>Attend à sa base</translation>
    </message>
    <message>
      <source>On {carrier}</source>
      <translation>Sur {carrier}</translation>
    </message>
    <message>
      <source>Sortie {trip}</source>
      <translation>Sortie {trip}</translation>
    </message>
    <message>
      <source>Trip {trip}</source>
      <translation>Sortie {trip}</translation>
    </message>
    <message>
      <source>It takes off from {carrier}.</source>
      <translation>Il décolle de {carrier}.</translation>
    </message>
    <message>
      <source>It carries {drones}.</source>
      <translation>Il transporte {drones}.</translation>
    </message>
    <message>
      <source>Launch site {site}</source>
      <translation>Site de lancement {site}</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}</source>
      <translation>{vehicle}, tournée {trip}</translation>
    </message>
    <message>
      <source>{incident}: {vehicle} arrives at {time} with {load:g} kg.</source>
      <translation>{incident} : {vehicle} arrive à {time} avec {load:g} kg.</translation>
    </message>
    <message>
      <source>That is {minutes:.1f} min after its deadline.</source>
      <translation>C'est {minutes:.1f} min après son échéance.</translation>
    </message>
    <message>
      <source>The incident's earliest time is {time}.</source>
      <translation>Heure au plus tôt de l'incident : {time}.</translation>
    </message>
    <message>
      <source>It waits there until {time}, so as not to be early at {incident}.</source>
      <translation>Il y attend jusqu'à {time}, pour ne pas arriver trop tôt à {incident}.</translation>
    </message>
    <message>
      <source>Open the briefing</source>
      <translation>Ouvrir la note de situation</translation>
    </message>
    <message>
      <source>To print (PDF)</source>
      <translation>Imprimer (PDF)</translation>
    </message>
    <message>
      <source>For phones</source>
      <translation>Pour mobiles</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exporter</translation>
    </message>
    <message>
      <source>Crew sheets</source>
      <translation>Fiches d'équipage</translation>
    </message>
    <message>
      <source>The next shift</source>
      <translation>L'équipe suivante</translation>
    </message>
    <message>
      <source>Show the folder</source>
      <translation>Afficher le dossier</translation>
    </message>
    <message>
      <source>All vehicles</source>
      <translation>Tous les véhicules</translation>
    </message>
    <message>
      <source>This one file holds the whole operation: {path}</source>
      <translation>Ce seul fichier contient toute l'opération : {path}</translation>
    </message>
    <message>
      <source>Tick at least one format.</source>
      <translation>Cochez au moins un format.</translation>
    </message>
    <message>
      <source>The layout is under Project &gt; Layouts.</source>
      <translation>La mise en page est sous Projet &gt; Mises en page.</translation>
    </message>
    <message>
      <source>The folder "{folder}" cannot be made: {problem}. Choose another place.</source>
      <translation>Le dossier « {folder} » ne peut pas être créé : {problem}. Choisissez un autre emplacement.</translation>
    </message>
    <message>
      <source>Saved in {path}</source>
      <translation>Enregistré dans {path}</translation>
    </message>
    <message>
      <source>Choose a file</source>
      <translation>Choisissez un fichier</translation>
    </message>
    <message>
      <source>Esc cancels.</source>
      <translation>Échap annule.</translation>
    </message>
    <message>
      <source>Click at least {count} points. Esc cancels.</source>
      <translation>Cliquez au moins {count} points. Échap annule.</translation>
    </message>
    <message>
      <source>That place has no longitude and latitude. Give the project a CRS, and try again.</source>
      <translation>Ce lieu n'a ni longitude ni latitude. Donnez un SCR au projet, puis réessayez.</translation>
    </message>
    <message>
      <source>Version {version}: {served} served, {unserved} unserved.</source>
      <translation>Version {version} : {served} desservis, {unserved} non desservis.</translation>
    </message>
    <message>
      <source>Unserved, with a part of the load delivered: {count}.</source>
      <translation>Non desservis, avec une partie de la charge livrée : {count}.</translation>
    </message>
    <message>
      <source>Last vehicle back at {time}.</source>
      <translation>Dernier véhicule de retour à {time}.</translation>
    </message>
    <message>
      <source>Reached after their deadline: {count}.</source>
      <translation>Atteints après leur échéance : {count}.</translation>
    </message>
    <message>
      <source>Left for lack of time: {count}.</source>
      <translation>Non desservis faute de temps : {count}.</translation>
    </message>
    <message>
      <source>Vehicles off duty: {count}.</source>
      <translation>Véhicules hors horaires : {count}.</translation>
    </message>
    <message>
      <source>Loads in parts: {count}.</source>
      <translation>Charges en plusieurs parties : {count}.</translation>
    </message>
    <message>
      <source>Example figures: {names}. Check them against your own vehicles.</source>
      <translation>Valeurs d'exemple : {names}. Vérifiez-les pour vos propres véhicules.</translation>
    </message>
    <message>
      <source>Fleet table</source>
      <translation>Table de flotte</translation>
    </message>
    <message>
      <source>Tell the crews: {count}</source>
      <translation>Équipages à prévenir : {count}</translation>
    </message>
    <message>
      <source>Enlarge…</source>
      <translation>Agrandir…</translation>
    </message>
    <message>
      <source>Tick it when the crew has been told.</source>
      <translation>Cochez quand l'équipage est prévenu.</translation>
    </message>
    <message>
      <source>No crew's orders have changed.</source>
      <translation>Aucun équipage n'a de nouveaux ordres.</translation>
    </message>
    <message>
      <source>Not ticked before this update: {vehicles}. If they were not told, give them new sheets.</source>
      <translation>Non cochés avant cette mise à jour : {vehicles}. Sans appel, remettez-leur de nouvelles fiches.</translation>
    </message>
    <message>
      <source>By the clock</source>
      <translation>À l'horloge</translation>
    </message>
    <message>
      <source>Minute ({time})</source>
      <translation>Minute ({time})</translation>
    </message>
    <message>
      <source>The minute was set by hand, and is {minutes:.0f} min behind the clock.</source>
      <translation>La minute a été saisie, et retarde de {minutes:.0f} min sur l'horloge.</translation>
    </message>
    <message>
      <source>{news}: that layer has left the project. Take this news back, and give it again.</source>
      <translation>{news} : cette couche a quitté le projet. Retirez cette nouvelle, puis redonnez-la.</translation>
    </message>
    <message>
      <source>Road blocks</source>
      <translation>Barrages routiers</translation>
    </message>
    <message>
      <source>Not yet in the plan</source>
      <translation>Pas encore dans le plan</translation>
    </message>
    <message>
      <source>Times…</source>
      <translation>Heures…</translation>
    </message>
    <message>
      <source>Take back</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <source>Click the place of the incident.</source>
      <translation>Cliquez sur le lieu de l'incident.</translation>
    </message>
    <message>
      <source>Click on each side of the road, then right-click.</source>
      <translation>Cliquez de chaque côté de la route, puis faites un clic droit.</translation>
    </message>
    <message>
      <source>Click the corners of the zone, then right-click.</source>
      <translation>Cliquez les coins de la zone, puis faites un clic droit.</translation>
    </message>
    <message>
      <source>New incident</source>
      <translation>Nouvel incident</translation>
    </message>
    <message>
      <source>Vehicle lost</source>
      <translation>Véhicule perdu</translation>
    </message>
    <message>
      <source>Road block</source>
      <translation>Route barrée</translation>
    </message>
    <message>
      <source>Vehicle late</source>
      <translation>En retard</translation>
    </message>
    <message>
      <source>No-fly zone</source>
      <translation>Vol interdit</translation>
    </message>
    <message>
      <source>Delivery failed</source>
      <translation>Livraison ratée</translation>
    </message>
    <message>
      <source>Damage layer</source>
      <translation>Dégâts</translation>
    </message>
    <message>
      <source>Cancel incident</source>
      <translation>Annuler incident</translation>
    </message>
    <message>
      <source>New wind</source>
      <translation>Nouveau vent</translation>
    </message>
    <message>
      <source>Assign incident</source>
      <translation>Affecter incident</translation>
    </message>
    <message>
      <source>{vehicle} is lost</source>
      <translation>{vehicle} est perdu</translation>
    </message>
    <message>
      <source>{vehicle} is {minutes} min late</source>
      <translation>{vehicle} a {minutes} min de retard</translation>
    </message>
    <message>
      <source>Minutes behind the plan</source>
      <translation>Minutes de retard sur le plan</translation>
    </message>
    <message>
      <source>1, most urgent</source>
      <translation>1, le plus urgent</translation>
    </message>
    <message>
      <source>5, least urgent</source>
      <translation>5, le moins urgent</translation>
    </message>
    <message>
      <source>Any vehicle</source>
      <translation>Tout véhicule</translation>
    </message>
    <message>
      <source>Drone</source>
      <translation>Drone</translation>
    </message>
    <message>
      <source>Ground vehicle</source>
      <translation>Véhicule terrestre</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>non défini</translation>
    </message>
    <message>
      <source>Not before</source>
      <translation>Pas avant</translation>
    </message>
    <message>
      <source>There is already an incident "{taken}", so the new one is called "{name}".</source>
      <translation>Il existe déjà un incident « {taken} » ; le nouveau s'appelle donc « {name} ».</translation>
    </message>
    <message>
      <source>New incident {id}: priority {priority}, {demand_kg:g} kg</source>
      <translation>Nouvel incident {id} : priorité {priority}, {demand_kg:g} kg</translation>
    </message>
    <message>
      <source>not before {time}</source>
      <translation>pas avant {time}</translation>
    </message>
    <message>
      <source>Priority</source>
      <translation>Priorité</translation>
    </message>
    <message>
      <source>Load (kg)</source>
      <translation>Charge (kg)</translation>
    </message>
    <message>
      <source>Due within (min)</source>
      <translation>À servir sous (min)</translation>
    </message>
    <message>
      <source>Needs</source>
      <translation>Nécessite</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Note</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>Id</translation>
    </message>
    <message>
      <source>That block crosses no road. Take it back, and draw it right across the road.</source>
      <translation>Ce barrage ne coupe aucune route. Retirez-le et tracez-le en travers de la route.</translation>
    </message>
    <message>
      <source>In force from</source>
      <translation>En vigueur dès</translation>
    </message>
    <message>
      <source>In force until</source>
      <translation>En vigueur jusqu'à</translation>
    </message>
    <message>
      <source>The zone's end must be after its start, and still to come. Its times were not changed.</source>
      <translation>La fin de la zone doit suivre son début et être encore à venir. Ses heures n'ont pas été modifiées.</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>Depuis un fichier…</translation>
    </message>
    <message>
      <source>Damage in "{layer}"</source>
      <translation>Dégâts de « {layer} »</translation>
    </message>
    <message>
      <source>Wind of {speed:g} m/s from {bearing:g}°</source>
      <translation>Vent de {speed:g} m/s venant de {bearing:g}°</translation>
    </message>
    <message>
      <source>The delivery to {incident} failed</source>
      <translation>La livraison à {incident} a échoué</translation>
    </message>
    <message>
      <source>{incident} is cancelled</source>
      <translation>{incident} est annulé</translation>
    </message>
    <message>
      <source>{incident} goes to: {vehicle}</source>
      <translation>{incident} est affecté à : {vehicle}</translation>
    </message>
    <message>
      <source>"{incident}" is not in the list. Choose one.</source>
      <translation>« {incident} » n'est pas dans la liste. Choisissez-en un.</translation>
    </message>
    <message>
      <source>Incident</source>
      <translation>Incident</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <translation>Véhicule</translation>
    </message>
    <message>
      <source>Update now</source>
      <translation>Mettre à jour</translation>
    </message>
    <message>
      <source>The run failed. See the Processing tab of the Log Messages panel.</source>
      <translation>L'exécution a échoué. Voyez l'onglet Traitement du journal des messages.</translation>
    </message>
    <message>
      <source>Add a vehicle</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Load a table</source>
      <translation>Lire une table</translation>
    </message>
    <message>
      <source>The fleet is empty. Add a vehicle.</source>
      <translation>La flotte est vide. Ajoutez un véhicule.</translation>
    </message>
    <message>
      <source>Number at each base</source>
      <translation>Nombre à chaque base</translation>
    </message>
    <message>
      <source>{name}, carries {count}</source>
      <translation>{name}, transporte {count}</translation>
    </message>
    <message>
      <source>{name} (example)</source>
      <translation>{name} (exemple)</translation>
    </message>
    <message>
      <source>Click to see and change its figures.</source>
      <translation>Cliquez pour voir et modifier ses valeurs.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>from</source>
      <translation>de</translation>
    </message>
    <message>
      <source>until</source>
      <translation>à</translation>
    </message>
    <message>
      <source>default</source>
      <translation>par défaut</translation>
    </message>
    <message>
      <source>I have checked these figures</source>
      <translation>J'ai vérifié ces valeurs</translation>
    </message>
    <message>
      <source>Hours (14:05, or minutes)</source>
      <translation>Horaires (14:05, ou minutes)</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Nature</translation>
    </message>
    <message>
      <source>Only at the base named</source>
      <translation>Seulement à la base nommée</translation>
    </message>
    <message>
      <source>Speed (km/h)</source>
      <translation>Vitesse (km/h)</translation>
    </message>
    <message>
      <source>Payload (kg)</source>
      <translation>Charge utile (kg)</translation>
    </message>
    <message>
      <source>Range of a trip (km)</source>
      <translation>Autonomie par sortie (km)</translation>
    </message>
    <message>
      <source>Reload time (min)</source>
      <translation>Temps de rechargement (min)</translation>
    </message>
    <message>
      <source>Most trips for a vehicle</source>
      <translation>Nombre maximal de tournées par véhicule</translation>
    </message>
    <message>
      <source>Energy (Wh/km)</source>
      <translation>Énergie (Wh/km)</translation>
    </message>
    <message>
      <source>Drones that it can carry</source>
      <translation>Drones qu'il peut transporter</translation>
    </message>
    <message>
      <source>Start of its hours</source>
      <translation>Début de ses horaires</translation>
    </message>
    <message>
      <source>End of its hours</source>
      <translation>Fin de ses horaires</translation>
    </message>
    <message>
      <source>Minutes aloft, empty</source>
      <translation>Minutes de vol, à vide</translation>
    </message>
    <message>
      <source>Minutes aloft, fully loaded</source>
      <translation>Minutes de vol, à pleine charge</translation>
    </message>
    <message>
      <source>Battery reserve (%)</source>
      <translation>Réserve de batterie (%)</translation>
    </message>
    <message>
      <source>Climb (m/s)</source>
      <translation>Montée (m/s)</translation>
    </message>
    <message>
      <source>Descent (m/s)</source>
      <translation>Descente (m/s)</translation>
    </message>
    <message>
      <source>Drop height (m)</source>
      <translation>Hauteur de largage (m)</translation>
    </message>
    <message>
      <source>Strongest wind (m/s)</source>
      <translation>Vent maximal (m/s)</translation>
    </message>
    <message>
      <source>Battery (Wh)</source>
      <translation>Batterie (Wh)</translation>
    </message>
    <message>
      <source>Delivery drone</source>
      <translation>Drone de livraison</translation>
    </message>
    <message>
      <source>Off-road truck</source>
      <translation>Camion tout-terrain</translation>
    </message>
    <message>
      <source>Ground robot</source>
      <translation>Robot terrestre</translation>
    </message>
    <message>
      <source>"{layer}" is no fleet table: it needs rows, and a column named kind.</source>
      <translation>« {layer} » n'est pas une table de flotte : il lui faut des lignes et une colonne nommée kind.</translation>
    </message>
    <message>
      <source>Other barriers</source>
      <translation>Autres obstacles</translation>
    </message>
    <message>
      <source>Click the place of the base.</source>
      <translation>Cliquez sur le lieu de la base.</translation>
    </message>
    <message>
      <source>Click a base</source>
      <translation>Placer une base</translation>
    </message>
    <message>
      <source>Layers not used: {layers}.</source>
      <translation>Couches non utilisées : {layers}.</translation>
    </message>
    <message>
      <source>Choose the layer of the incidents.</source>
      <translation>Choisissez la couche des incidents.</translation>
    </message>
    <message>
      <source>Choose a layer of bases, or click a base on the map.</source>
      <translation>Choisissez une couche de bases, ou placez une base sur la carte.</translation>
    </message>
    <message>
      <source>Clicked: {count}</source>
      <translation>Placées : {count}</translation>
    </message>
    <message>
      <source>none</source>
      <translation>aucun</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sans limite</translation>
    </message>
    <message>
      <source>by its name</source>
      <translation>d'après son nom</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>Maintenant</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>Autres réglages</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Planifier</translation>
    </message>
    <message>
      <source>Vehicles at each base</source>
      <translation>Véhicules à chaque base</translation>
    </message>
    <message>
      <source>Another file…</source>
      <translation>Autre fichier…</translation>
    </message>
    <message>
      <source>Plan a new operation</source>
      <translation>Planifier une nouvelle opération</translation>
    </message>
    <message>
      <source>It will be saved in {place}</source>
      <translation>Elle sera enregistrée dans {place}</translation>
    </message>
    <message>
      <source>Stop and keep the best so far</source>
      <translation>Arrêter et garder le meilleur plan</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Details…</source>
      <translation>Détails…</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was changed.</source>
      <translation>Annulé. Rien n'a été modifié.</translation>
    </message>
    <message>
      <source>Warnings: {count}</source>
      <translation>Avertissements : {count}</translation>
    </message>
    <message>
      <source>Not done</source>
      <translation>Non effectué</translation>
    </message>
    <message>
      <source>Version {number}, for {time}: {served} served. {news}</source>
      <translation>Version {number}, pour {time} : {served} desservis. {news}</translation>
    </message>
    <message>
      <source>All later news is undone, also lost vehicles and new hazards. The present version stays in the file.</source>
      <translation>Toutes les nouvelles ultérieures sont annulées, y compris les véhicules perdus et les nouveaux dangers. La version actuelle reste dans le fichier.</translation>
    </message>
    <message>
      <source>off duty</source>
      <translation>hors horaires</translation>
    </message>
    <message>
      <source>from {time} on</source>
      <translation>dès {time}</translation>
    </message>
    <message>
      <source>Its hours ended at {time}.</source>
      <translation>Ses horaires ont pris fin à {time}.</translation>
    </message>
    <message>
      <source>Its hours begin at {time}.</source>
      <translation>Ses horaires commencent à {time}.</translation>
    </message>
    <message>
      <source>It must be back by {time}.</source>
      <translation>Il doit être de retour à {time} au plus tard.</translation>
    </message>
    <message>
      <source>"{label}"</source>
      <translation>« {label} »</translation>
    </message>
    <message>
      <source>Sample event (synthetic)</source>
      <translation>Événement d'exemple (synthétique)</translation>
    </message>
    <message>
      <source>"{layer}" is read from its source as it stands now: {place}</source>
      <translation>"{layer}" est lue depuis sa source, dans son état actuel : {place}</translation>
    </message>
    <message>
      <source>The source of "{layer}" cannot be read, so the copy in the operation is used. {error}</source>
      <translation>La source de "{layer}" est illisible : la copie de l'opération est utilisée. {error}</translation>
    </message>
    <message>
      <source>The source of "{layer}" is not there, so the copy in the operation is used.</source>
      <translation>La source de "{layer}" est absente : la copie de l'opération est utilisée.</translation>
    </message>
    <message>
      <source>It has no heights at the bases.</source>
      <translation>Elle n'a pas d'altitudes aux bases.</translation>
    </message>
    <message>
      <source>"{layer}" is now read from {place}, and differs from its copy. Check that it is the latest.</source>
      <translation>"{layer}" est maintenant lue depuis {place} et diffère de sa copie. Vérifiez que c'est la plus récente.</translation>
    </message>
    <message>
      <source>{count} features have been added to "{layer}" in the operation, and count as news.</source>
      <translation>{count} entités ont été ajoutées à "{layer}" dans l'opération, et comptent comme des nouvelles.</translation>
    </message>
    <message>
      <source>"{layer}" in the operation only shows a copy. Its changed features do not count, and the next version puts them back. Change the source, or give the change as news.</source>
      <translation>"{layer}" dans l'opération ne montre qu'une copie. Ses entités modifiées ne comptent pas, et la version suivante les rétablit. Modifiez la source, ou indiquez le changement comme une nouvelle.</translation>
    </message>
    <message>
      <source>Another run has changed the operation "{file}" meanwhile, so this one is not saved. Run it again.</source>
      <translation>Une autre exécution a modifié l'opération "{file}" entre-temps : celle-ci n'est pas enregistrée. Relancez-la.</translation>
    </message>
    <message>
      <source>Operation "{file}", version {number}.</source>
      <translation>Opération "{file}", version {number}.</translation>
    </message>
    <message>
      <source>it has no layer "{layer}"</source>
      <translation>elle n'a pas de couche "{layer}"</translation>
    </message>
    <message>
      <source>it is locked</source>
      <translation>il est verrouillé</translation>
    </message>
    <message>
      <source>its folder is not writable</source>
      <translation>son dossier n'est pas accessible en écriture</translation>
    </message>
    <message>
      <source>Part of it is damaged: {error}</source>
      <translation>Une partie est endommagée : {error}</translation>
    </message>
    <message>
      <source>It does not open as it did.</source>
      <translation>Elle ne s'ouvre plus comme avant.</translation>
    </message>
    <message>
      <source>"{layer}" was a selection, so the copy in the operation is used.</source>
      <translation>"{layer}" était une sélection : la copie de l'opération est utilisée.</translation>
    </message>
    <message>
      <source>the project</source>
      <translation>le projet</translation>
    </message>
    <message>
      <source>"{layer}" in {place} has nothing in common with the layer of the operation, so it is not used. If it holds news, give it as such.</source>
      <translation>"{layer}" dans {place} n'a rien de commun avec la couche de l'opération, et n'est donc pas utilisée. Si elle contient des nouvelles, donnez-la comme telle.</translation>
    </message>
    <message>
      <source>The operation "{file}" cannot be read ({error}). Close it elsewhere, or use another copy of it.</source>
      <translation>L'opération "{file}" est illisible ({error}). Fermez-la ailleurs, ou utilisez-en une autre copie.</translation>
    </message>
    <message>
      <source>"{file}" is not an operation. Choose the file that "Plan rescue routes" wrote as its Operation.</source>
      <translation>"{file}" n'est pas une opération. Choisissez le fichier que "Planifier des itinéraires de secours" a écrit comme Opération.</translation>
    </message>
    <message>
      <source>The operation "{file}" does not exist. Choose its file again.</source>
      <translation>L'opération "{file}" n'existe pas. Choisissez à nouveau son fichier.</translation>
    </message>
    <message>
      <source>The operation "{file}" has the newer format {found}, and this release reads up to {known}. Update Rescue Planner.</source>
      <translation>L'opération "{file}" a le format plus récent {found}, et cette version lit jusqu'au {known}. Mettez à jour Rescue Planner.</translation>
    </message>
    <message>
      <source>The operation "{file}" has no version {number}. Choose one from {first} to {last}.</source>
      <translation>L'opération "{file}" n'a pas de version {number}. Choisissez-en une de {first} à {last}.</translation>
    </message>
    <message>
      <source>You</source>
      <translation>Vous</translation>
    </message>
    <message>
      <source>{sheet} · page {page}</source>
      <translation>{sheet} · page {page}</translation>
    </message>
    <message>
      <source>The plan was made with layers that have left the project. Choose them again: {parameters}.</source>
      <translation>Le plan a été fait avec des couches qui ne sont plus dans le projet. Choisissez-les à nouveau : {parameters}.</translation>
    </message>
    <message>
      <source>{name}, version {version}</source>
      <translation>{name}, version {version}</translation>
    </message>
    <message>
      <source>{layer} (news)</source>
      <translation>{layer} (nouveautés)</translation>
    </message>
    <message>
      <source>{layer} (copy)</source>
      <translation>{layer} (copie)</translation>
    </message>
    <message>
      <source>"{layer}" cannot be opened from {file}.</source>
      <translation>« {layer} » ne peut pas être ouvert depuis {file}.</translation>
    </message>
    <message>
      <source>QGIS cannot transform from {source} to {target}. Give the layer a CRS on Earth.</source>
      <translation>QGIS ne peut pas transformer de {source} vers {target}. Donnez à la couche un SCR terrestre.</translation>
    </message>
    <message>
      <source>"{layer}" is the first layer of its file. These are left out: {layers}. Give them too.</source>
      <translation>« {layer} » est la première couche de son fichier. Celles-ci sont omises : {layers}. Fournissez-les aussi.</translation>
    </message>
    <message>
      <source>The file of "{layer}" has links, which are left out: {links}. Give the file itself.</source>
      <translation>Le fichier de « {layer} » contient des liens, qui sont omis : {links}. Fournissez le fichier lui-même.</translation>
    </message>
    <message>
      <source>"{layer}" shows one type of geometry, so {count} features of its file that mix types are left out: {features}. Give the file itself.</source>
      <translation>« {layer} » ne montre qu'un type de géométrie ; {count} entités de son fichier qui mêlent plusieurs types sont donc omises : {features}. Fournissez le fichier lui-même.</translation>
    </message>
    <message>
      <source>{parameter} is {value:g}. Enter a whole number from 0 to {most}.</source>
      <translation>{parameter} vaut {value:g}. Saisissez un nombre entier de 0 à {most}.</translation>
    </message>
    <message>
      <source>{SITES} are not used, because {NEW_BASES} is 0.</source>
      <translation>Les {SITES} ne sont pas utilisés, car {NEW_BASES} vaut 0.</translation>
    </message>
    <message>
      <source>There is nothing to advise on. Give {INCIDENTS} or {OPERATION}.</source>
      <translation>Il n'y a rien à conseiller. Donnez {INCIDENTS} ou {OPERATION}.</translation>
    </message>
    <message>
      <source>{NOW_MIN} is not used without {OPERATION}.</source>
      <translation>{NOW_MIN} n'est pas utilisé sans {OPERATION}.</translation>
    </message>
    <message>
      <source>No incident is open at minute {now:g}, so there is nothing to advise on.</source>
      <translation>Aucun incident n'est ouvert à la minute {now:g} ; il n'y a donc rien à conseiller.</translation>
    </message>
    <message>
      <source>No vehicle is in service, so there is nothing to advise on. Add some to the fleet.</source>
      <translation>Aucun véhicule n'est en service ; il n'y a donc rien à conseiller. Ajoutez-en à la flotte.</translation>
    </message>
    <message>
      <source>This is for minute {now:.0f} of the operation. Incidents still open: {incidents}. Vehicles in service: {vehicles}. The figures are those of the whole operation, from its start.</source>
      <translation>Ceci vaut pour la minute {now:.0f} de l'opération. Incidents encore ouverts : {incidents}. Véhicules en service : {vehicles}. Les chiffres sont ceux de toute l'opération, depuis son début.</translation>
    </message>
    <message>
      <source>The advice also uses what the operation does not hold: {inputs}. Applying it leaves that out, so it may give other figures or be refused.</source>
      <translation>Le conseil utilise aussi ce que l'opération ne contient pas : {inputs}. Son application n'en tient pas compte ; elle peut donc donner d'autres chiffres ou être refusée.</translation>
    </message>
    <message>
      <source>Wrote {file}</source>
      <translation>{file} a été écrit</translation>
    </message>
    <message>
      <source>The operation has no vehicle "{name}". Choose from: {vehicles}.</source>
      <translation>L'opération n'a pas de véhicule « {name} ». Choisissez parmi : {vehicles}.</translation>
    </message>
    <message>
      <source>Rescue plan</source>
      <translation>Plan de secours</translation>
    </message>
    <message>
      <source>{parameter} is not set. Choose a layer for it.</source>
      <translation>{parameter} n'est pas défini. Choisissez une couche.</translation>
    </message>
    <message>
      <source>Reading the layers…</source>
      <translation>Lecture des couches…</translation>
    </message>
    <message>
      <source>Both {BASES} and {BASE_POINT} are given. The layer is used, and the point is not.</source>
      <translation>{BASES} et {BASE_POINT} sont tous deux fournis. La couche est utilisée, pas le point.</translation>
    </message>
    <message>
      <source>{BASE_POINT} has no CRS, so it is taken to be in that of the incidents.</source>
      <translation>{BASE_POINT} n'a pas de SCR : celui des incidents est utilisé.</translation>
    </message>
    <message>
      <source>Saved version {number} of the operation "{file}".</source>
      <translation>Version {number} de l'opération "{file}" enregistrée.</translation>
    </message>
    <message>
      <source>{OPERATION} is not set. Choose its file.</source>
      <translation>{OPERATION} n'est pas défini. Choisissez son fichier.</translation>
    </message>
    <message>
      <source>Both an operation and layers of a plan are given. The operation's plan is used.</source>
      <translation>Une opération et des couches d'un plan sont fournies. Le plan de l'opération est utilisé.</translation>
    </message>
    <message>
      <source>{parameter} is not set. Choose the routes and the stops of a plan, or an operation.</source>
      <translation>{parameter} n'est pas défini. Choisissez les itinéraires et les arrêts d'un plan, ou une opération.</translation>
    </message>
    <message>
      <source>{label} is {value} in this run, in place of the operation's own.</source>
      <translation>{label} vaut {value} dans cette exécution, à la place de la valeur de l'opération.</translation>
    </message>
    <message>
      <source>An operation is a GeoPackage. End the name "{file}" with .gpkg.</source>
      <translation>Une opération est un GeoPackage. Terminez le nom "{file}" par .gpkg.</translation>
    </message>
    <message>
      <source>"{file}" is not an operation, and one would replace its {layers}. Choose another file.</source>
      <translation>"{file}" n'est pas une opération, et une opération remplacerait ses {layers}. Choisissez un autre fichier.</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>Trip</source>
      <translation>Tournée</translation>
    </message>
    <message>
      <source>Height above ground (m)</source>
      <translation>Hauteur au-dessus du sol (m)</translation>
    </message>
    <message>
      <source>Leaves (minute)</source>
      <translation>Départ (minute)</translation>
    </message>
    <message>
      <source>Back (minute)</source>
      <translation>Retour (minute)</translation>
    </message>
    <message>
      <source>Starts at</source>
      <translation>Heure de début</translation>
    </message>
    <message>
      <source>Ends at</source>
      <translation>Heure de fin</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>État</translation>
    </message>
    <message>
      <source>Spare cargo (kg)</source>
      <translation>Charge en surplus (kg)</translation>
    </message>
    <message>
      <source>Planned (minute)</source>
      <translation>Planifié (minute)</translation>
    </message>
    <message>
      <source>Longitude of the base</source>
      <translation>Longitude de la base</translation>
    </message>
    <message>
      <source>Latitude of the base</source>
      <translation>Latitude de la base</translation>
    </message>
    <message>
      <source>Range (km)</source>
      <translation>Autonomie (km)</translation>
    </message>
    <message>
      <source>Offset from UTC (min)</source>
      <translation>Décalage par rapport à UTC (min)</translation>
    </message>
    <message>
      <source>Layers used</source>
      <translation>Couches utilisées</translation>
    </message>
    <message>
      <source>Margins used</source>
      <translation>Marges utilisées</translation>
    </message>
    <message>
      <source>Vehicles in the fleet</source>
      <translation>Véhicules de la flotte</translation>
    </message>
    <message>
      <source>Battery left (%)</source>
      <translation>Batterie restante (%)</translation>
    </message>
    <message>
      <source>Endurance, empty (min)</source>
      <translation>Durée de vol à vide (min)</translation>
    </message>
    <message>
      <source>Endurance, loaded (min)</source>
      <translation>Durée de vol en charge (min)</translation>
    </message>
    <message>
      <source>Reserve (%)</source>
      <translation>Réserve (%)</translation>
    </message>
    <message>
      <source>Wind limit (m/s)</source>
      <translation>Vent maximal (m/s)</translation>
    </message>
    <message>
      <source>Has heights and times</source>
      <translation>Comporte altitudes et horaires</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Couleur</translation>
    </message>
    <message>
      <source>Made at</source>
      <translation>Heure de création</translation>
    </message>
    <message>
      <source>Stop number</source>
      <translation>Numéro de l'arrêt</translation>
    </message>
    <message>
      <source>Arrives (minute)</source>
      <translation>Arrivée (minute)</translation>
    </message>
    <message>
      <source>Walk (m)</source>
      <translation>À pied (m)</translation>
    </message>
    <message>
      <source>Late (min)</source>
      <translation>Retard (min)</translation>
    </message>
    <message>
      <source>Arrives at</source>
      <translation>Heure d'arrivée</translation>
    </message>
    <message>
      <source>Walk through damage (m)</source>
      <translation>Marche dans les dégâts (m)</translation>
    </message>
    <message>
      <source>Bearing of the walk (°)</source>
      <translation>Cap de la marche (°)</translation>
    </message>
    <message>
      <source>Deadline (minute)</source>
      <translation>Échéance (minute)</translation>
    </message>
    <message>
      <source>Changed</source>
      <translation>Modifié</translation>
    </message>
    <message>
      <source>Held</source>
      <translation>Retenu</translation>
    </message>
    <message>
      <source>Takes off from</source>
      <translation>Décolle de</translation>
    </message>
    <message>
      <source>Drones on board</source>
      <translation>Drones à bord</translation>
    </message>
    <message>
      <source>Why it is stranded</source>
      <translation>Pourquoi il est bloqué</translation>
    </message>
    <message>
      <source>Time rules used</source>
      <translation>Règles de temps utilisées</translation>
    </message>
    <message>
      <source>Pilots at the base</source>
      <translation>Pilotes à la base</translation>
    </message>
    <message>
      <source>On duty from (minute)</source>
      <translation>En service dès (minute)</translation>
    </message>
    <message>
      <source>On duty until (minute)</source>
      <translation>En service jusqu'à (minute)</translation>
    </message>
    <message>
      <source>Earliest arrival (minute)</source>
      <translation>Arrivée au plus tôt (minute)</translation>
    </message>
    <message>
      <source>Parts of the load</source>
      <translation>Parties de la charge</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Raison</translation>
    </message>
    <message>
      <source>Detail</source>
      <translation>Détail</translation>
    </message>
    <message>
      <source>Activity</source>
      <translation>Activité</translation>
    </message>
    <message>
      <source>From (minute)</source>
      <translation>De (minute)</translation>
    </message>
    <message>
      <source>To (minute)</source>
      <translation>À (minute)</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Règle</translation>
    </message>
    <message>
      <source>Minute</source>
      <translation>Minute</translation>
    </message>
    <message>
      <source>Flood</source>
      <translation>Inondation</translation>
    </message>
    <message>
      <source>For a time</source>
      <translation>Temporaire</translation>
    </message>
    <message>
      <source>Always</source>
      <translation>Toujours</translation>
    </message>
    <message>
      <source>{vehicle} (lost)</source>
      <translation>{vehicle} (perdu)</translation>
    </message>
    <message>
      <source>{vehicle} (stranded)</source>
      <translation>{vehicle} (bloqué)</translation>
    </message>
    <message>
      <source>other</source>
      <translation>autres</translation>
    </message>
    <message>
      <source>Launch site</source>
      <translation>Site de lancement</translation>
    </message>
    <message>
      <source>{incident}, priority {priority}</source>
      <translation>{incident}, priorité {priority}</translation>
    </message>
    <message>
      <source>{vehicle} (parked)</source>
      <translation>{vehicle} (stationné)</translation>
    </message>
    <message>
      <source>{vehicle} (on board)</source>
      <translation>{vehicle} (à bord)</translation>
    </message>
    <message>
      <source>{incident} ({parts} parts)</source>
      <translation>{incident} ({parts} parties)</translation>
    </message>
    <message>
      <source>Done: {vehicle} arrived at {time}.</source>
      <translation>Fait : {vehicle} est arrivé à {time}.</translation>
    </message>
    <message>
      <source>{vehicle} arrives at {time}.</source>
      <translation>{vehicle} arrive à {time}.</translation>
    </message>
    <message>
      <source>Arrive not before {time}.</source>
      <translation>N'arrivez pas avant {time}.</translation>
    </message>
    <message>
      <source>Trip {trip}, stop {seq}, {load} kg.</source>
      <translation>Tournée {trip}, arrêt {seq}, {load} kg.</translation>
    </message>
    <message>
      <source>Part {part} of {parts}.</source>
      <translation>Partie {part} sur {parts}.</translation>
    </message>
    <message>
      <source>Then {metres} m on foot.</source>
      <translation>Puis {metres} m à pied.</translation>
    </message>
    <message>
      <source>{minutes} min past its deadline.</source>
      <translation>{minutes} min après son échéance.</translation>
    </message>
    <message>
      <source>Changed by the latest update.</source>
      <translation>Modifié par la dernière mise à jour.</translation>
    </message>
    <message>
      <source>Leaves base {base} at {start}, back at {end}.</source>
      <translation>Quitte la base {base} à {start}, retour à {end}.</translation>
    </message>
    <message>
      <source>Left base {base} at {start}, and does not return.</source>
      <translation>A quitté la base {base} à {start} et ne revient pas.</translation>
    </message>
    <message>
      <source>Takes off from {carrier} at its launch site at {start}. The flight ends at {end}.</source>
      <translation>Décolle de {carrier} sur son site de lancement à {start}. Le vol se termine à {end}.</translation>
    </message>
    <message>
      <source>Stops: {n_stops}. {length} km, {load} kg.</source>
      <translation>Arrêts : {n_stops}. {length} km, {load} kg.</translation>
    </message>
    <message>
      <source>Battery left: {percent} %.</source>
      <translation>Batterie restante : {percent} %.</translation>
    </message>
    <message>
      <source>Nobody goes here: {reason}.</source>
      <translation>Personne ne vient ici : {reason}.</translation>
    </message>
    <message>
      <source>In force {times}.</source>
      <translation>En vigueur {times}.</translation>
    </message>
    <message>
      <source>Always in force.</source>
      <translation>Toujours en vigueur.</translation>
    </message>
    <message>
      <source>"{target}" would hold only {found} of {rows} rows. Free some space, or save as a GeoPackage.</source>
      <translation>« {target} » ne contiendrait que {found} lignes sur {rows}. Libérez de l'espace ou enregistrez en GeoPackage.</translation>
    </message>
    <message>
      <source>two outputs have this same path</source>
      <translation>deux sorties ont ce même chemin</translation>
    </message>
    <message>
      <source>{parameter} would replace the operation "{file}". Choose another file.</source>
      <translation>{parameter} remplacerait l'opération "{file}". Choisissez un autre fichier.</translation>
    </message>
    <message>
      <source>it or its folder is read-only</source>
      <translation>le fichier ou son dossier est en lecture seule</translation>
    </message>
    <message>
      <source>{parameter} would replace "{layer}", which has unsaved edits. Save or discard them.</source>
      <translation>{parameter} remplacerait « {layer} », qui a des modifications non enregistrées. Enregistrez-les ou annulez-les.</translation>
    </message>
    <message>
      <source>{file} cannot hold M values, which give the minute at each vertex. It can be viewed, but not re-planned, checked or exported. Save {parameter} as a GeoPackage for that.</source>
      <translation>{file} ne peut pas contenir de valeurs M, qui donnent la minute de chaque sommet. Il peut être affiché, mais pas replanifié, vérifié ni exporté. Pour cela, enregistrez {parameter} en GeoPackage.</translation>
    </message>
    <message>
      <source>Vehicles that have been out keep their base: {vehicles}. To see what moving them would gain, ask for advice on the layers of a new plan.</source>
      <translation>Les véhicules déjà sortis gardent leur base : {vehicles}. Pour voir ce que leur déplacement apporterait, demandez conseil sur les couches d'un nouveau plan.</translation>
    </message>
    <message>
      <source>Every vehicle has been out, so none can change its base.</source>
      <translation>Tous les véhicules sont déjà sortis ; aucun ne peut donc changer de base.</translation>
    </message>
    <message>
      <source>There is only one base.</source>
      <translation>Il n'y a qu'une base.</translation>
    </message>
    <message>
      <source>No move was found that gains anything. Vehicles go only to bases that they can get to.</source>
      <translation>Aucun déplacement utile n'a été trouvé. Les véhicules ne vont qu'aux bases qu'ils peuvent atteindre.</translation>
    </message>
    <message>
      <source>Looking for a place for a forward base…</source>
      <translation>Recherche d'un lieu pour une base avancée…</translation>
    </message>
    <message>
      <source>No further place was found that vehicles can get to and work from.</source>
      <translation>Aucun autre lieu n'a été trouvé que les véhicules puissent atteindre et d'où ils puissent opérer.</translation>
    </message>
    <message>
      <source>A further base gains nothing beyond the moves that are advised.</source>
      <translation>Une base de plus n'apporte rien au-delà des déplacements conseillés.</translation>
    </message>
    <message>
      <source>This advice moves more pilots than {base} can spare by now. Ask for advice again.</source>
      <translation>Ce conseil déplace plus de pilotes que {base} ne peut en céder à présent. Redemandez un conseil.</translation>
    </message>
    <message>
      <source>This advice moves {count} × {type} from {base}, but those there that have not been out yet are only {free}. A vehicle that has left its base keeps it. Ask for advice again, for the present minute.</source>
      <translation>Ce conseil déplace {count} × {type} depuis {base}, mais ceux qui n'en sont pas encore sortis ne sont que {free}. Un véhicule déjà sorti garde sa base. Redemandez conseil, pour la minute actuelle.</translation>
    </message>
    <message>
      <source>Nobody could fly it: {base} has {count} × {type} already, and pilots for {pilots} at a time.</source>
      <translation>Personne ne pourrait le piloter : {base} a déjà {count} × {type}, et des pilotes pour {pilots} à la fois.</translation>
    </message>
    <message>
      <source>This is on already.</source>
      <translation>C'est déjà activé.</translation>
    </message>
    <message>
      <source>Every load fits every vehicle.</source>
      <translation>Chaque charge tient dans chaque véhicule.</translation>
    </message>
    <message>
      <source>Carriers are not part of the published method.</source>
      <translation>Les porteurs ne font pas partie de la méthode publiée.</translation>
    </message>
    <message>
      <source>No base has both drones and ground vehicles.</source>
      <translation>Aucune base n'a à la fois des drones et des véhicules terrestres.</translation>
    </message>
    <message>
      <source>{RECIPE} does not fit the fleet and bases that the operation has now. Ask for advice again.</source>
      <translation>{RECIPE} ne correspond pas à la flotte et aux bases actuelles de l'opération. Redemandez conseil.</translation>
    </message>
    <message>
      <source>Finding out where the vehicles could be moved…</source>
      <translation>Recherche des lieux où déplacer les véhicules…</translation>
    </message>
    <message>
      <source>No vehicle can get to these {SITES} from its base within its range, so they are left out: {sites}. Check their positions, and the roads and hazards on the way.</source>
      <translation>Aucun véhicule ne peut atteindre ces {SITES} depuis sa base dans la limite de sa portée ; ils sont donc écartés : {sites}. Vérifiez leurs positions, ainsi que les routes et les dangers sur le trajet.</translation>
    </message>
    <message>
      <source>A base nearer to these incidents might serve them: {incidents}. The advice could not tell whether there is land for it, so it proposes none there. Give {ROADS} or {SITES}.</source>
      <translation>Une base plus proche de ces incidents pourrait les desservir : {incidents}. Le conseil n'a pas pu établir s'il y a de la terre ferme pour elle, et n'en propose donc pas à cet endroit. Donnez {ROADS} ou {SITES}.</translation>
    </message>
    <message>
      <source>Forward {number}</source>
      <translation>Avancée {number}</translation>
    </message>
    <message>
      <source>One more pilot and {type} at {base}</source>
      <translation>Un pilote et un {type} de plus à {base}</translation>
    </message>
    <message>
      <source>One more pilot at {base}</source>
      <translation>Un pilote de plus à {base}</translation>
    </message>
    <message>
      <source>One more {type} at {base}</source>
      <translation>Un {type} de plus à {base}</translation>
    </message>
    <message>
      <source>The objective "{objective}"</source>
      <translation>L'objectif « {objective} »</translation>
    </message>
    <message>
      <source>Forward bases: {count}</source>
      <translation>Bases avancées : {count}</translation>
    </message>
    <message>
      <source>Things as they are</source>
      <translation>Situation actuelle</translation>
    </message>
    <message>
      <source>Moving vehicles between bases</source>
      <translation>Déplacer des véhicules entre bases</translation>
    </message>
    <message>
      <source>A forward base</source>
      <translation>Une base avancée</translation>
    </message>
    <message>
      <source>One more pilot</source>
      <translation>Un pilote de plus</translation>
    </message>
    <message>
      <source>Carrying drones</source>
      <translation>Transporter des drones</translation>
    </message>
    <message>
      <source>Splitting loads</source>
      <translation>Fractionner les charges</translation>
    </message>
    <message>
      <source>Not tried to the end: the run ended first.</source>
      <translation>Pas essayé jusqu'au bout : l'exécution s'est terminée avant.</translation>
    </message>
    <message>
      <source>This gains nothing: its plan was worse.</source>
      <translation>Cela n'apporte rien : son plan était moins bon.</translation>
    </message>
    <message>
      <source>This gains nothing.</source>
      <translation>Cela n'apporte rien.</translation>
    </message>
    <message>
      <source>Each figure is that of a whole, checked plan with a short search, so a full plan may differ by a few per cent. A gain below {share:.0f} % counts as none. Each change was tried alone, so gains do not add up.</source>
      <translation>Chaque chiffre est celui d'un plan entier et vérifié, issu d'une recherche courte ; un plan complet peut donc différer de quelques pour cent. Un gain inférieur à {share:.0f} % ne compte pas. Chaque changement a été essayé seul ; les gains ne s'additionnent donc pas.</translation>
    </message>
    <message>
      <source>Moving vehicles, crews and supplies takes time, which is not counted.</source>
      <translation>Déplacer les véhicules, les équipes et le matériel prend du temps, qui n'est pas compté.</translation>
    </message>
    <message>
      <source>A forward base is chosen from the map alone. Check that the place is safe and has room.</source>
      <translation>Une base avancée est choisie d'après la carte seule. Vérifiez que le lieu est sûr et assez grand.</translation>
    </message>
    <message>
      <source>Without roads, the way to a forward base may lead across water. Give water as a barrier.</source>
      <translation>Sans routes, le chemin vers une base avancée peut traverser de l'eau. Donnez l'eau comme barrière.</translation>
    </message>
    <message>
      <source>A vehicle that is moved or added keeps the hours of its type, in minutes from {start}.</source>
      <translation>Un véhicule déplacé ou ajouté garde les horaires de son type, en minutes depuis {start}.</translation>
    </message>
    <message>
      <source>More time would help. Incidents that are left for lack of it: {incidents}. The first: {detail}</source>
      <translation>Plus de temps aiderait. Incidents non desservis faute de temps : {incidents}. Le premier : {detail}</translation>
    </message>
    <message>
      <source>{served} of {total} incidents are served, and the last vehicle is back after {minutes:.0f} min.</source>
      <translation>{served} incidents sur {total} sont desservis, et le dernier véhicule rentre après {minutes:.0f} min.</translation>
    </message>
    <message>
      <source>Vehicles with nothing to do: {count}.</source>
      <translation>Véhicules sans tâche : {count}.</translation>
    </message>
    <message>
      <source>This is a new, quick plan for the comparison, so its figures may differ from your plan's.</source>
      <translation>C'est un nouveau plan rapide, fait pour la comparaison ; ses chiffres peuvent donc différer de ceux de votre plan.</translation>
    </message>
    <message>
      <source>Open the base "{base}" at {lat:.5f}, {lon:.5f}.</source>
      <translation>Ouvrez la base « {base} » à {lat:.5f}, {lon:.5f}.</translation>
    </message>
    <message>
      <source>Move {vehicles} from {origin} to {target}.</source>
      <translation>Déplacez {vehicles} de {origin} à {target}.</translation>
    </message>
    <message>
      <source>Pilots who go from {origin} to {target}: {count}.</source>
      <translation>Pilotes qui vont de {origin} à {target} : {count}.</translation>
    </message>
    <message>
      <source>Find one more pilot for {target}.</source>
      <translation>Trouvez un pilote de plus pour {target}.</translation>
    </message>
    <message>
      <source>Find one more {type} for {base}.</source>
      <translation>Trouvez un {type} de plus pour {base}.</translation>
    </message>
    <message>
      <source>Let each ground vehicle carry {count} drones, if it can.</source>
      <translation>Faites porter {count} drones à chaque véhicule terrestre, s'il le peut.</translation>
    </message>
    <message>
      <source>Let heavy loads go in several parts, if they can be divided.</source>
      <translation>Envoyez les charges lourdes en plusieurs parts, si elles sont divisibles.</translation>
    </message>
    <message>
      <source>Set {OBJECTIVE} to "{objective}".</source>
      <translation>Réglez {OBJECTIVE} sur « {objective} ».</translation>
    </message>
    <message>
      <source>That serves {now} incidents instead of {was}.</source>
      <translation>Cela dessert {now} incidents au lieu de {was}.</translation>
    </message>
    <message>
      <source>That serves as many incidents, but more urgent ones.</source>
      <translation>Cela dessert autant d'incidents, mais de plus urgents.</translation>
    </message>
    <message>
      <source>Deadlines are missed by {now:.0f} min in all instead of {was:.0f}.</source>
      <translation>Les échéances sont dépassées de {now:.0f} min en tout au lieu de {was:.0f}.</translation>
    </message>
    <message>
      <source>The last vehicle is back after {now:.0f} min instead of {was:.0f}.</source>
      <translation>Le dernier véhicule rentre après {now:.0f} min au lieu de {was:.0f}.</translation>
    </message>
    <message>
      <source>The distance is {now:.1f} km instead of {was:.1f}.</source>
      <translation>La distance est de {now:.1f} km au lieu de {was:.1f}.</translation>
    </message>
    <message>
      <source>The mean arrival, weighted by priority, is {now:.1f} min instead of {was:.1f}.</source>
      <translation>L'arrivée moyenne, pondérée par priorité, est de {now:.1f} min au lieu de {was:.1f}.</translation>
    </message>
    <message>
      <source>The energy is {now:.0f} Wh instead of {was:.0f}.</source>
      <translation>L'énergie est de {now:.0f} Wh au lieu de {was:.0f}.</translation>
    </message>
    <message>
      <source>The move takes time that is not counted: about {minutes:.0f} min for {km:.1f} km, plus packing.</source>
      <translation>Le déplacement prend un temps qui n'est pas compté : environ {minutes:.0f} min pour {km:.1f} km, plus le chargement.</translation>
    </message>
    <message>
      <source>The vehicles to move: {vehicles}.</source>
      <translation>Véhicules à déplacer : {vehicles}.</translation>
    </message>
    <message>
      <source>Making up to {plans} plans, with about {iterations:,.0f} iterations of search in all.</source>
      <translation>Jusqu'à {plans} plans seront établis, avec environ {iterations:,.0f} itérations de recherche en tout.</translation>
    </message>
    <message>
      <source>Making up to {plans} plans, with {search:.0f} s of search in all. The run ends within {stop:.0f} s, or within {times} times what its first plan takes if that is longer.</source>
      <translation>Jusqu'à {plans} plans seront établis, avec {search:.0f} s de recherche en tout. L'exécution se termine en {stop:.0f} s, ou en {times} fois la durée de son premier plan si c'est plus long.</translation>
    </message>
    <message>
      <source>Planning things as they are…</source>
      <translation>Planification de la situation actuelle…</translation>
    </message>
    <message>
      <source>Trying: {change}</source>
      <translation>Essai : {change}</translation>
    </message>
    <message>
      <source>It could not be planned: {problem}</source>
      <translation>Cela n'a pas pu être planifié : {problem}</translation>
    </message>
    <message>
      <source>Not tried: the run ended first.</source>
      <translation>Pas essayé : l'exécution s'est terminée avant.</translation>
    </message>
    <message>
      <source>The run ended before every change was tried. Let it finish, or raise {TIME_LIMIT}.</source>
      <translation>L'exécution s'est terminée avant l'essai de tous les changements. Laissez-la finir, ou augmentez {TIME_LIMIT}.</translation>
    </message>
    <message>
      <source>Carriers are not part of the published method, so this plan carries no drones. Change {METHOD} to use them.</source>
      <translation>Les porteurs ne font pas partie de la méthode publiée : ce plan ne transporte donc aucun drone. Changez {METHOD} pour les utiliser.</translation>
    </message>
    <message>
      <source>These incidents are not listed exactly once, as served or as unserved: {incidents}.</source>
      <translation>Ces incidents ne figurent pas exactement une fois, comme desservis ou non desservis : {incidents}.</translation>
    </message>
    <message>
      <source>These stops have no incident: {incidents}.</source>
      <translation>Ces arrêts n'ont pas d'incident : {incidents}.</translation>
    </message>
    <message>
      <source>is given to a drone that is on board {carrier}, which is lost or stranded.</source>
      <translation>est confiée à un drone à bord de {carrier}, qui est perdu ou bloqué.</translation>
    </message>
    <message>
      <source>has {carrier} as its carrier, and only drones are carried.</source>
      <translation>a {carrier} pour porteur, or seuls les drones sont transportés.</translation>
    </message>
    <message>
      <source>starts from {carrier}, which is no ground vehicle on a trip at that minute.</source>
      <translation>décolle de {carrier}, qui n'est pas un véhicule terrestre en route à cette minute.</translation>
    </message>
    <message>
      <source>starts from {carrier}, which is of another base, {base}.</source>
      <translation>décolle de {carrier}, qui est d'une autre base, {base}.</translation>
    </message>
    <message>
      <source>starts from {carrier}, which does not have it among its riders.</source>
      <translation>décolle de {carrier}, qui ne le compte pas parmi ses drones à bord (riders).</translation>
    </message>
    <message>
      <source>is still in the air when the trip of {carrier} ends.</source>
      <translation>est encore en vol quand la tournée de {carrier} se termine.</translation>
    </message>
    <message>
      <source>is in the air while {carrier} drives; it must stay parked.</source>
      <translation>est en vol pendant que {carrier} roule ; celui-ci doit rester stationné.</translation>
    </message>
    <message>
      <source>starts or ends {gap:.0f} m from {carrier}.</source>
      <translation>commence ou finit à {gap:.0f} m de {carrier}.</translation>
    </message>
    <message>
      <source>starts from {carrier} in a tunnel.</source>
      <translation>décolle de {carrier} dans un tunnel.</translation>
    </message>
    <message>
      <source>has {riders} on board, and the number of drones that it can carry is {seats}.</source>
      <translation>a {riders} à bord, et le nombre de drones qu'il peut transporter est de {seats}.</translation>
    </message>
    <message>
      <source>has {rider} on board, which is not a drone of its base.</source>
      <translation>a {rider} à bord, qui n'est pas un drone de sa base.</translation>
    </message>
    <message>
      <source>is under way while it rides on {carrier}, from minute {start:.2f} to {end:.2f}.</source>
      <translation>est en route alors qu'il est à bord de {carrier}, de la minute {start:.2f} à {end:.2f}.</translation>
    </message>
    <message>
      <source>has {rider} on board, which rides on {carrier} at the same time.</source>
      <translation>a {rider} à bord, qui est en même temps sur {carrier}.</translation>
    </message>
    <message>
      <source>comes within {gap:.1f} m of {other} at minute {minute:.2f}; the separation is {limit:g} m.</source>
      <translation>passe à {gap:.1f} m de {other} à la minute {minute:.2f} ; la séparation est de {limit:g} m.</translation>
    </message>
    <message>
      <source>That is if one of them is {seconds:.0f} s late.</source>
      <translation>C'est le cas si l'un des deux a {seconds:.0f} s de retard.</translation>
    </message>
    <message>
      <source>uses base {base} {seconds:.0f} s after {other}; the gap is {limit:g} s.</source>
      <translation>utilise la base {base} {seconds:.0f} s après {other} ; l'intervalle est de {limit:g} s.</translation>
    </message>
    <message>
      <source>takes off from or lands on {carrier} {seconds:.0f} s after {other}; the gap is {limit:g} s.</source>
      <translation>décolle de {carrier} ou s'y pose {seconds:.0f} s après {other} ; l'intervalle est de {limit:g} s.</translation>
    </message>
    <message>
      <source>It was already under way at the re-plan. Tell its crew.</source>
      <translation>Il était déjà en route lors de la replanification. Prévenez son équipe.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}: {what}</source>
      <translation>{vehicle}, tournée {trip} : {what}</translation>
    </message>
    <message>
      <source>leaves the area.</source>
      <translation>quitte la zone.</translation>
    </message>
    <message>
      <source>leaves the roads.</source>
      <translation>quitte les routes.</translation>
    </message>
    <message>
      <source>comes within {gap:.1f} m of {hazard}; the clearance is {limit:g} m.</source>
      <translation>passe à {gap:.1f} m de {hazard} ; la marge est de {limit:g} m.</translation>
    </message>
    <message>
      <source>runs into {hazard}.</source>
      <translation>rencontre {hazard}.</translation>
    </message>
    <message>
      <source>feature {feature} of "{layer}"</source>
      <translation>entité {feature} de « {layer} »</translation>
    </message>
    <message>
      <source>starts or ends {gap:.0f} m from base {base}.</source>
      <translation>commence ou finit à {gap:.0f} m de la base {base}.</translation>
    </message>
    <message>
      <source>flies at {height:g} m, outside the band from {low:g} to {high:g} m.</source>
      <translation>vole à {height:g} m, hors de la plage de {low:g} à {high:g} m.</translation>
    </message>
    <message>
      <source>is of type "{type}", which the fleet does not have. Give the fleet that the plan was made for.</source>
      <translation>est du type « {type} », absent de la flotte. Fournissez la flotte pour laquelle le plan a été fait.</translation>
    </message>
    <message>
      <source>runs out of range here: the trip is {length:.2f} km, and the range is {range:g} km.</source>
      <translation>épuise ici son autonomie : la tournée fait {length:.2f} km et l'autonomie est de {range:g} km.</translation>
    </message>
    <message>
      <source>carries {load:g} kg, and the payload is {payload:g} kg.</source>
      <translation>transporte {load:g} kg, et la charge utile est de {payload:g} kg.</translation>
    </message>
    <message>
      <source>is timed at {speed:g} km/h, and the vehicle makes {limit:g} km/h.</source>
      <translation>est calculée à {speed:g} km/h, et le véhicule atteint {limit:g} km/h.</translation>
    </message>
    <message>
      <source>takes off in {wind:g} m/s of wind, and its limit is {limit:g} m/s.</source>
      <translation>décolle par {wind:g} m/s de vent, et sa limite est de {limit:g} m/s.</translation>
    </message>
    <message>
      <source>the leg that ends here takes {needed:.2f} min, and the timetable gives it {given:.2f} min.</source>
      <translation>le tronçon qui finit ici demande {needed:.2f} min, et l'horaire lui en donne {given:.2f}.</translation>
    </message>
    <message>
      <source>misses its stop for {incident} by {gap:.0f} m.</source>
      <translation>manque de {gap:.0f} m son arrêt pour {incident}.</translation>
    </message>
    <message>
      <source>leaves {incident} before it arrives.</source>
      <translation>quitte {incident} avant d'y arriver.</translation>
    </message>
    <message>
      <source>leaves before minute 0.</source>
      <translation>part avant la minute 0.</translation>
    </message>
    <message>
      <source>leaves at minute {minute:.2f}, and is not back and reloaded until minute {ready:.2f}.</source>
      <translation>part à la minute {minute:.2f}, alors que le retour et le rechargement finissent à la minute {ready:.2f}.</translation>
    </message>
    <message>
      <source>is given to a vehicle that is lost or stranded.</source>
      <translation>est confiée à un véhicule perdu ou bloqué.</translation>
    </message>
    <message>
      <source>is more than the {limit} trips that the vehicle may make.</source>
      <translation>dépasse les {limit} tournées permises au véhicule.</translation>
    </message>
    <message>
      <source>needs another "{type}" at base {base}, where the fleet has {count}.</source>
      <translation>demande un « {type} » de plus à la base {base}, où la flotte en a {count}.</translation>
    </message>
    <message>
      <source>leaves at minute {minute:.2f}, and its hours begin at minute {limit:g}.</source>
      <translation>part à la minute {minute:.2f}, alors que son service commence à la minute {limit:g}.</translation>
    </message>
    <message>
      <source>is back at minute {minute:.2f}, and its hours end at minute {limit:g}.</source>
      <translation>rentre à la minute {minute:.2f}, alors que son service finit à la minute {limit:g}.</translation>
    </message>
    <message>
      <source>leaves at minute {minute:.2f} with {rider}, whose hours begin at minute {limit:g}.</source>
      <translation>part à la minute {minute:.2f} avec {rider}, dont le service commence à la minute {limit:g}.</translation>
    </message>
    <message>
      <source>is back at minute {minute:.2f} with {rider}, whose hours end at minute {limit:g}.</source>
      <translation>rentre à la minute {minute:.2f} avec {rider}, dont le service finit à la minute {limit:g}.</translation>
    </message>
    <message>
      <source>flies from minute {start:.1f} to {end:.1f} while the sun is down at base {base}.</source>
      <translation>vole de la minute {start:.1f} à {end:.1f} alors que le soleil est couché à la base {base}.</translation>
    </message>
    <message>
      <source>has no pilot at minute {minute:.2f}. Drones of base {base} out: {count}; pilots: {pilots}.</source>
      <translation>n'a pas de pilote à la minute {minute:.2f}. Drones de la base {base} en tournée : {count} ; pilotes : {pilots}.</translation>
    </message>
    <message>
      <source>is too fast here: this stretch takes {needed:.1f} s, and the plan gives it {given:.1f} s.</source>
      <translation>va trop vite ici : ce tronçon prend {needed:.1f} s, et le plan lui donne {given:.1f} s.</translation>
    </message>
    <message>
      <source>flies where the elevation model has no data.</source>
      <translation>vole là où le modèle d'élévation n'a pas de données.</translation>
    </message>
    <message>
      <source>stops {height:.0f} m above the ground, where it should be at {wanted:g} m.</source>
      <translation>s'arrête à {height:.0f} m du sol, au lieu de {wanted:g} m.</translation>
    </message>
    <message>
      <source>reaches its reserve here: the trip takes {used:.0%} of the battery, and {usable:.0%} may be used.</source>
      <translation>atteint ici sa réserve : la sortie prend {used:.0%} de la batterie, et {usable:.0%} sont utilisables.</translation>
    </message>
    <message>
      <source>has a line that runs from minute {start:.2f} to {end:.2f}, and other times in its fields.</source>
      <translation>a une ligne qui va de la minute {start:.2f} à {end:.2f}, et d'autres heures dans ses champs.</translation>
    </message>
    <message>
      <source>looks for {incident} {gap:.0f} m from where it is.</source>
      <translation>cherche {incident} à {gap:.0f} m de sa position.</translation>
    </message>
    <message>
      <source>brings {load:g} kg to {incident}, which needs {demand:g} kg.</source>
      <translation>apporte {load:g} kg à {incident}, qui a besoin de {demand:g} kg.</translation>
    </message>
    <message>
      <source>serves {incident}, which needs "{needs}".</source>
      <translation>dessert {incident}, qui a besoin de « {needs} ».</translation>
    </message>
    <message>
      <source>stays {stay:.2f} min at {incident}, which needs {service:g} min.</source>
      <translation>reste {stay:.2f} min à {incident}, qui demande {service:g} min.</translation>
    </message>
    <message>
      <source>takes {incident} for priority {said}, and it has priority {priority}.</source>
      <translation>traite {incident} en priorité {said}, alors qu'il est de priorité {priority}.</translation>
    </message>
    <message>
      <source>has another deadline for {incident} than the incident has. Stop: {said}; incident: {due}.</source>
      <translation>a pour {incident} une autre échéance que celle de l'incident. Arrêt : {said} ; incident : {due}.</translation>
    </message>
    <message>
      <source>The plan does not record its inputs, and this run has none of: {inputs}. If the plan had them, give them and run again.</source>
      <translation>Le plan n'enregistre pas ses entrées, et il manque à cette exécution : {inputs}. Si le plan les avait, fournissez-les et relancez.</translation>
    </message>
    <message>
      <source>{parameter} is missing: the plan had {layers}, and this run does not heed that. Give it and run again, unless it no longer applies.</source>
      <translation>{parameter} manque : le plan avait {layers}, et cette exécution n'en tient pas compte. Fournissez-le et relancez, sauf s'il ne s'applique plus.</translation>
    </message>
    <message>
      <source>The fleet has grown from {before} to {now} vehicles. Unless more have arrived, give the counts or the fleet table of the plan, and run again.</source>
      <translation>La flotte est passée de {before} à {now} véhicules. Sauf renforts, indiquez les nombres ou la table de flotte du plan, puis relancez.</translation>
    </message>
    <message>
      <source>"{type}" had an endurance in the plan and has none in this run. Give it, and run again.</source>
      <translation>« {type} » avait une endurance dans le plan et n'en a pas dans cette exécution. Indiquez-la et relancez.</translation>
    </message>
    <message>
      <source>The {field} of "{type}" has grown from {before:g} to {now:g}. Check that this is meant.</source>
      <translation>La valeur {field} de « {type} » est passée de {before:g} à {now:g}. Vérifiez que c'est voulu.</translation>
    </message>
    <message>
      <source>{parameter} was {before:g} in the plan and is {now} in this run. Check that this is meant.</source>
      <translation>{parameter} valait {before:g} dans le plan et vaut {now} dans cette exécution. Vérifiez que c'est voulu.</translation>
    </message>
    <message>
      <source>unset</source>
      <translation>non défini</translation>
    </message>
    <message>
      <source>The number of pilots at base {base} was {before:g} in the plan and is {now} in this run. Unless more have arrived, give {PILOTS} or the field pilots, and run again.</source>
      <translation>Le nombre de pilotes à la base {base} était de {before:g} dans le plan et vaut {now} dans cette exécution. Sauf renforts, indiquez {PILOTS} ou le champ pilots, puis relancez.</translation>
    </message>
    <message>
      <source>The hours of {vehicles} begin sooner or end later in this run than in the plan. Unless that is meant, give from_min and until_min in the fleet table, and run again.</source>
      <translation>Les heures de service de {vehicles} commencent plus tôt ou finissent plus tard que dans le plan. Si ce n'est pas voulu, indiquez from_min et until_min dans la table de flotte, puis relancez.</translation>
    </message>
    <message>
      <source>These incidents had an earliest time in the plan, and no incident has one in this run: {incidents}. Unless that is meant, give the field earliest_min, and run again.</source>
      <translation>Ces incidents avaient une heure au plus tôt dans le plan, et aucun incident n'en a dans cette exécution : {incidents}. Si ce n'est pas voulu, indiquez le champ earliest_min, puis relancez.</translation>
    </message>
    <message>
      <source>Tested against these layers. {layers}.</source>
      <translation>Contrôlé avec ces couches. {layers}.</translation>
    </message>
    <message>
      <source>Tested against this fleet: {fleet}.</source>
      <translation>Contrôlé avec cette flotte : {fleet}.</translation>
    </message>
    <message>
      <source>Tested against these margins: {margins}.</source>
      <translation>Contrôlé avec ces marges : {margins}.</translation>
    </message>
    <message>
      <source>serves {incident}, which another stop serves too.</source>
      <translation>dessert {incident}, qu'un autre arrêt dessert aussi.</translation>
    </message>
    <message>
      <source>brings a part to {incident}, whose stops disagree on the number of parts: {counts}.</source>
      <translation>apporte une partie à {incident}, dont les arrêts divergent sur le nombre de parties : {counts}.</translation>
    </message>
    <message>
      <source>brings a part to {incident}, whose load is in {parts} parts; the plan delivers {count}.</source>
      <translation>apporte une partie à {incident}, dont la charge est en {parts} parties ; le plan en livre {count}.</translation>
    </message>
    <message>
      <source>brings the last part to {incident}; the parts make {total:g} kg, and it needs {demand:g} kg.</source>
      <translation>apporte la dernière partie à {incident} ; les parties font {total:g} kg, et il lui faut {demand:g} kg.</translation>
    </message>
    <message>
      <source>goes against a one-way road.</source>
      <translation>prend une route à sens unique à contresens.</translation>
    </message>
    <message>
      <source>drives at {speed:.0f} km/h on a road that allows {limit:.0f} km/h.</source>
      <translation>roule à {speed:.0f} km/h sur une route qui permet {limit:.0f} km/h.</translation>
    </message>
    <message>
      <source>starts in a tunnel.</source>
      <translation>part d'un tunnel.</translation>
    </message>
    <message>
      <source>stops for {incident} in a tunnel.</source>
      <translation>s'arrête pour {incident} dans un tunnel.</translation>
    </message>
    <message>
      <source>stops {walk:.0f} m from {incident}; the limit is {limit:g} m.</source>
      <translation>s'arrête à {walk:.0f} m de {incident} ; la limite est de {limit:g} m.</translation>
    </message>
    <message>
      <source>leaves {walk:.0f} m of the walk to {incident} in damage; the limit is {limit:g} m.</source>
      <translation>laisse {walk:.0f} m de la marche vers {incident} dans les dégâts ; la limite est de {limit:g} m.</translation>
    </message>
    <message>
      <source>reaches {incident} {late:.2f} min after its deadline, and the plan says {said:.2f} min.</source>
      <translation>atteint {incident} {late:.2f} min après son échéance, et le plan indique {said:.2f} min.</translation>
    </message>
    <message>
      <source>reaches {incident} at minute {minute:.2f}, before its earliest time, minute {limit:g}.</source>
      <translation>atteint {incident} à la minute {minute:.2f}, avant son heure au plus tôt, la minute {limit:g}.</translation>
    </message>
    <message>
      <source>stays {stay:.2f} min at {incident}, and needs {needed:.2f} min with the walk of {walk:.0f} m and back.</source>
      <translation>reste {stay:.2f} min à {incident}, et il lui faut {needed:.2f} min avec la marche de {walk:.0f} m et le retour.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}: {walk:.0f} m of the walk to {incident} now lie in damage, and the plan says {said:.0f} m.</source>
      <translation>{vehicle}, tournée {trip} : {walk:.0f} m de la marche vers {incident} sont maintenant dans les dégâts, et le plan indique {said:.0f} m.</translation>
    </message>
    <message>
      <source>The stays at {incidents} are tested for the walk alone. To add the service time, give {INCIDENTS}.</source>
      <translation>Les arrêts à {incidents} ne sont vérifiés que pour la marche. Pour ajouter le temps de service, indiquez {INCIDENTS}.</translation>
    </message>
    <message>
      <source>The walks to {incidents} were not tested against the damage, because their stops have no bearing in walk_deg. Look at them on the map, or re-plan.</source>
      <translation>Les marches vers {incidents} n'ont pas été vérifiées par rapport aux dégâts, car leurs arrêts n'ont pas de cap dans walk_deg. Examinez-les sur la carte ou replanifiez.</translation>
    </message>
    <message>
      <source>comes within {limit:g} m of {hazard}, which is closed to drones until minute {end:.1f}.</source>
      <translation>passe à moins de {limit:g} m de {hazard}, zone fermée aux drones jusqu'à la minute {end:.1f}.</translation>
    </message>
    <message>
      <source>comes within {limit:g} m of {hazard}, which is closed to drones from minute {start:.1f} on.</source>
      <translation>passe à moins de {limit:g} m de {hazard}, zone fermée aux drones à partir de la minute {start:.1f}.</translation>
    </message>
    <message>
      <source>comes within {limit:g} m of {hazard}, which is closed to drones from minute {start:.1f} to {end:.1f}.</source>
      <translation>passe à moins de {limit:g} m de {hazard}, zone fermée aux drones de la minute {start:.1f} à {end:.1f}.</translation>
    </message>
    <message>
      <source>Random allocation</source>
      <translation>Affectation aléatoire</translation>
    </message>
    <message>
      <source>K-Means</source>
      <translation>K-Means</translation>
    </message>
    <message>
      <source>Standard GA</source>
      <translation>AG standard</translation>
    </message>
    <message>
      <source>Published method</source>
      <translation>Méthode publiée</translation>
    </message>
    <message>
      <source>Best plan</source>
      <translation>Meilleur plan</translation>
    </message>
    <message>
      <source>No incident can be served, so there is nothing to compare. Run "Plan rescue routes" to see why.</source>
      <translation>Aucun incident ne peut être desservi : il n'y a rien à comparer. Lancez « Planifier des itinéraires de secours » pour savoir pourquoi.</translation>
    </message>
    <message>
      <source>Deciding who goes where…</source>
      <translation>Répartition des véhicules…</translation>
    </message>
    <message>
      <source>Checking the plan…</source>
      <translation>Vérification du plan…</translation>
    </message>
    <message>
      <source>The plan failed its own safety check and was withheld. Change {SEED} or a clearance, and run again.</source>
      <translation>Le plan a échoué à son propre contrôle de sécurité et n'est pas livré. Modifiez {SEED} ou une marge de sécurité, puis relancez.</translation>
    </message>
    <message>
      <source>flies longer loaded ({loaded:g} min) than empty ({empty:g} min). Lower loaded_min, or raise endurance_min.</source>
      <translation>vole plus longtemps en charge ({loaded:g} min) qu'à vide ({empty:g} min). Réduisez loaded_min ou augmentez endurance_min.</translation>
    </message>
    <message>
      <source>keeps its whole battery in reserve. Give reserve_pc a value of 99 or less.</source>
      <translation>garde toute sa batterie en réserve. Donnez à reserve_pc une valeur de 99 ou moins.</translation>
    </message>
    <message>
      <source>serves from {drop:g} m, above {MAX_ALTITUDE}, {high:g} m. Lower drop_m, or raise {MAX_ALTITUDE}.</source>
      <translation>livre depuis {drop:g} m, au-dessus de {MAX_ALTITUDE}, {high:g} m. Réduisez drop_m ou augmentez {MAX_ALTITUDE}.</translation>
    </message>
    <message>
      <source>has an airspeed of {airspeed:.1f} m/s, and cannot fly against a {WIND_SPEED} of {wind:g} m/s. Check the wind, raise its speed, or give it a max_wind_ms below the wind so that it stays down.</source>
      <translation>a une vitesse air de {airspeed:.1f} m/s et ne peut pas voler contre un {WIND_SPEED} de {wind:g} m/s. Vérifiez le vent, augmentez sa vitesse ou donnez-lui un max_wind_ms inférieur au vent pour qu'il reste au sol.</translation>
    </message>
    <message>
      <source>("{name}") has no endurance_min, while "{other}" has one. Fill it in for every drone type, or set {UAV_ENDURANCE} for the rest.</source>
      <translation>(« {name} ») n'a pas de endurance_min, alors que « {other} » en a. Renseignez-le pour chaque type de drone, ou définissez {UAV_ENDURANCE} pour les autres.</translation>
    </message>
    <message>
      <source>The reserve of "{name}" is only {reserve:g} %. For a fifth of the battery, enter 20.</source>
      <translation>La réserve de « {name} » n'est que de {reserve:g} %. Pour un cinquième de la batterie, saisissez 20.</translation>
    </message>
    <message>
      <source>The drones have no endurance, so these are not used for flights: {inputs}. Set {UAV_ENDURANCE}, or give the fleet table the column endurance_min.</source>
      <translation>Les drones n'ont pas de durée de vol, donc ceci n'est pas utilisé pour les vols : {inputs}. Définissez {UAV_ENDURANCE} ou ajoutez la colonne endurance_min à la table de flotte.</translation>
    </message>
    <message>
      <source>"{layer}" holds no base. Add a point to it, or clear its filter or selection.</source>
      <translation>« {layer} » ne contient aucune base. Ajoutez-y un point, ou retirez son filtre ou sa sélection.</translation>
    </message>
    <message>
      <source>The bases of "{layer}" lie up to {distance:,.0f} km from their centre, and a plan reaches {limit:g} km at most. Plan each region on its own.</source>
      <translation>Les bases de « {layer} » sont jusqu'à {distance:,.0f} km de leur centre, et un plan porte à {limit:g} km au plus. Planifiez chaque région séparément.</translation>
    </message>
    <message>
      <source>is {distance:,.0f} km from the other bases. Check its position.</source>
      <translation>est à {distance:,.0f} km des autres bases. Vérifiez sa position.</translation>
    </message>
    <message>
      <source>A base is left out. {problem}</source>
      <translation>Une base est écartée. {problem}</translation>
    </message>
    <message>
      <source>has 0 in the field "{field}", which means no limit. If it has no pilots, give it no drones in the fleet.</source>
      <translation>a 0 dans le champ « {field} », ce qui signifie sans limite. Si elle n'a pas de pilote, ne lui donnez pas de drone dans la flotte.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} points have a radius, and count as circles.</source>
      <translation>Dans « {layer} », {count} points ont un rayon et comptent comme des cercles.</translation>
    </message>
    <message>
      <source>In "{layer}", the field "{field}" gives the radius of {count} points.</source>
      <translation>Dans « {layer} », le champ « {field} » donne le rayon de {count} points.</translation>
    </message>
    <message>
      <source>In "{layer}", the field "{field}" is taken as a radius in metres. Name it radius_m or radius_km.</source>
      <translation>Dans « {layer} », le champ « {field} » est pris pour un rayon en mètres. Nommez-le radius_m ou radius_km.</translation>
    </message>
    <message>
      <source>In "{layer}", the lengths in {fields} are taken as radii. If they are not, add a radius_m.</source>
      <translation>Dans « {layer} », les longueurs de {fields} sont prises pour des rayons. Si ce n'en sont pas, ajoutez un radius_m.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} points have no radius, so only the clearance is kept from them: {features}. Give each a radius_m, or give the zone file itself.</source>
      <translation>Dans « {layer} », {count} points n'ont pas de rayon ; seule la marge de sécurité est donc respectée : {features}. Donnez à chacun un radius_m, ou fournissez le fichier de zones lui-même.</translation>
    </message>
    <message>
      <source>In "{layer}", the field "{field}" does not widen {count} lines or polygons: {features}. If it should, run "Buffer" on them first.</source>
      <translation>Dans « {layer} », le champ « {field} » n'élargit pas {count} lignes ou polygones : {features}. S'il le faut, appliquez-leur d'abord « Tampon ».</translation>
    </message>
    <message>
      <source>{DEM} "{layer}": heights from {low:.0f} to {high:.0f} m, in cells of {cell:.3g} m. Unit in the file: {units}.</source>
      <translation>{DEM} « {layer} » : altitudes de {low:.0f} à {high:.0f} m, en cellules de {cell:.3g} m. Unité dans le fichier : {units}.</translation>
    </message>
    <message>
      <source>none, so metres are assumed</source>
      <translation>aucune, donc des mètres sont supposés</translation>
    </message>
    <message>
      <source>Of the cells that were read, {share:.1%} have no data, and drones keep off them.</source>
      <translation>Parmi les cellules lues, {share:.1%} n'ont pas de données, et les drones les évitent.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" looks like a hillshade or another grey image, with values from 0 to 255. They are read as metres. Give a raster of heights, or if this is one, set its unit with "gdal_edit -units m".</source>
      <translation>Le {DEM} « {layer} » ressemble à un ombrage ou à une autre image en gris, avec des valeurs de 0 à 255. Elles sont lues comme des mètres. Fournissez un raster d'altitudes ou, si c'en est un, fixez son unité avec "gdal_edit -units m".</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has {count} bands, as an image has, and the first is read as heights. Give a raster with the heights in one band.</source>
      <translation>Le {DEM} « {layer} » a {count} bandes, comme une image, et la première est lue comme des altitudes. Fournissez un raster avec les altitudes dans une bande.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is 0 m everywhere round the operation. Check that it has data for this area.</source>
      <translation>Le {DEM} « {layer} » vaut 0 m partout autour de l'opération. Vérifiez qu'il a des données pour cette zone.</translation>
    </message>
    <message>
      <source>If that is wrong, set the unit in the file with "gdal_edit -units ft" (or m, dm, cm).</source>
      <translation>Si c'est faux, fixez l'unité dans le fichier avec "gdal_edit -units ft" (ou m, dm, cm).</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" gives its unit as "{unit}", which is not known. One unit is read as {size:g} m.</source>
      <translation>Le {DEM} « {layer} » indique l'unité « {unit} », qui est inconnue. Une unité est lue comme {size:g} m.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has the unit "{unit}" in its band, but "{other}" in its CRS. "{unit}" is used.</source>
      <translation>Le {DEM} « {layer} » a l'unité « {unit} » dans sa bande, mais « {other} » dans son SCR. « {unit} » est utilisée.</translation>
    </message>
    <message>
      <source>Some tiles of {DEM} "{layer}" have the unit "{unit}". Others have none, and are read as metres.</source>
      <translation>Certaines tuiles du {DEM} « {layer} » ont l'unité « {unit} ». D'autres n'en ont pas et sont lues en mètres.</translation>
    </message>
    <message>
      <source>The CRS of {DEM} "{layer}" is in feet, and its heights have no unit. They are read as metres. If they are feet, give the layer a CRS with heights in feet, such as EPSG:8718 for EPSG:2229, or run "gdal_edit -units ft" on the file. "gdal_edit -units m" confirms metres.</source>
      <translation>Le SCR du {DEM} « {layer} » est en pieds, et ses altitudes n'ont pas d'unité. Elles sont lues en mètres. Si ce sont des pieds, donnez à la couche un SCR avec des altitudes en pieds, comme EPSG:8718 pour EPSG:2229, ou lancez "gdal_edit -units ft" sur le fichier. "gdal_edit -units m" confirme les mètres.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" cannot be the true ground under a flight at latitude {lat:.5f}, longitude {lon:.5f}.</source>
      <translation>Le {DEM} « {layer} » ne peut pas être le vrai sol sous un vol à la latitude {lat:.5f}, longitude {lon:.5f}.</translation>
    </message>
    <message>
      <source>A flat area of {metres:.0f} m ends in walls, as a gap between tiles does, so a drone may hit the ground. Fill the gap, or enter its value as "Additional no data value" in the layer's properties.</source>
      <translation>Une zone plate à {metres:.0f} m se termine par des murs, comme un trou entre des tuiles : un drone peut heurter le sol. Comblez le trou, ou saisissez sa valeur comme « Valeur nulle supplémentaire » dans les propriétés de la couche.</translation>
    </message>
    <message>
      <source>It has a spike or pit of {metres:.0f} m. Mend those cells, or mark them as no data.</source>
      <translation>Il présente un pic ou un puits de {metres:.0f} m. Corrigez ces cellules, ou marquez-les comme sans données.</translation>
    </message>
    <message>
      <source>It steps by {metres:.0f} m from one cell to the next. Check it for gaps, and for tiles in different units.</source>
      <translation>Il saute de {metres:.0f} m d'une cellule à la suivante. Vérifiez s'il a des trous, ou des tuiles dans des unités différentes.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is very fine, so it is read only to {room:g} m beyond the outermost places, and drones stay within that. Resample it to larger cells to allow wider detours.</source>
      <translation>Le {DEM} « {layer} » est très fin : il n'est lu que jusqu'à {room:g} m au-delà des lieux extrêmes, et les drones restent dans cette limite. Rééchantillonnez-le en cellules plus grandes pour permettre de plus larges détours.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has no heights at these bases, which have drones: {bases}. Give one that covers them, fill its voids, or check its CRS.</source>
      <translation>Le {DEM} « {layer} » n'a pas d'altitude à ces bases, qui ont des drones : {bases}. Fournissez-en un qui les couvre, comblez ses lacunes ou vérifiez son SCR.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is a colour image, so its values are not heights. Give a raster with the heights in one band. Terrain-RGB must first be decoded, for example with the Raster Calculator.</source>
      <translation>Le {DEM} « {layer} » est une image en couleurs : ses valeurs ne sont pas des altitudes. Fournissez un raster avec les altitudes dans une bande. Le Terrain-RGB doit d'abord être décodé, par exemple avec la Calculatrice raster.</translation>
    </message>
    <message>
      <source>The tile "{tile}" of {DEM} "{layer}" is missing or damaged. Put it back.</source>
      <translation>La tuile « {tile} » du {DEM} « {layer} » est absente ou endommagée. Remettez-la en place.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" is not a raster file. Save it as a GeoTIFF.</source>
      <translation>Le {DEM} « {layer} » n'est pas un fichier raster. Enregistrez-le en GeoTIFF.</translation>
    </message>
    <message>
      <source>Part of {DEM} "{layer}" cannot be read. Copy or download it again.</source>
      <translation>Une partie du {DEM} « {layer} » est illisible. Copiez-le ou téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has {count:,} cells round the operation, and a plan can take {most:,}. Clip it, or resample it to larger cells.</source>
      <translation>Le {DEM} « {layer} » a {count:,} cellules autour de l'opération, et un plan en accepte {most:,}. Découpez-le ou rééchantillonnez-le en cellules plus grandes.</translation>
    </message>
    <message>
      <source>Fleet table (example figures)</source>
      <translation>Table de flotte (valeurs d'exemple)</translation>
    </message>
    <message>
      <source>"{layer}" is a table without geometry. Make a layer of it with "Create points layer from table".</source>
      <translation>« {layer} » est une table sans géométrie. Faites-en une couche avec « Créer une couche de points à partir d'une table ».</translation>
    </message>
    <message>
      <source>In "{layer}", {count} features have no geometry, so the plan cannot heed them: {features}.</source>
      <translation>Dans « {layer} », {count} entités n'ont pas de géométrie ; le plan ne peut pas en tenir compte : {features}.</translation>
    </message>
    <message>
      <source>has a geometry that cannot be read. Draw it again.</source>
      <translation>a une géométrie illisible. Redessinez-la.</translation>
    </message>
    <message>
      <source>cannot be repaired or reprojected. Draw it again.</source>
      <translation>ne peut être ni réparée ni reprojetée. Redessinez-la.</translation>
    </message>
    <message>
      <source>is at {x:.10g}, {y:.10g}, which is not on Earth in its CRS. Correct the position or the CRS.</source>
      <translation>est en {x:.10g}, {y:.10g}, ce qui n'est pas sur Terre dans son SCR. Corrigez la position ou le SCR.</translation>
    </message>
    <message>
      <source>In "{layer}", these columns are not used: {fields}. The fleet is read from: {usual}.</source>
      <translation>Dans « {layer} », ces colonnes ne sont pas utilisées : {fields}. La flotte est lue dans : {usual}.</translation>
    </message>
    <message>
      <source>"{layer}" holds no vehicles. Give a row a count of 1 or more.</source>
      <translation>« {layer} » ne contient aucun véhicule. Donnez à une ligne un count de 1 ou plus.</translation>
    </message>
    <message>
      <source>There are no vehicles. Set {UAV_COUNT} or {UGV_COUNT} to 1 or more, or give a {FLEET}.</source>
      <translation>Il n'y a aucun véhicule. Mettez {UAV_COUNT} ou {UGV_COUNT} à 1 ou plus, ou fournissez une {FLEET}.</translation>
    </message>
    <message>
      <source>The fleet has {count:,} vehicles, and a plan can take {most:,}. Counts apply at each base: lower them.</source>
      <translation>La flotte compte {count:,} véhicules, et un plan en accepte {most:,}. Les nombres valent pour chaque base : réduisez-les.</translation>
    </message>
    <message>
      <source>These vehicles can carry drones, but their base has none: {vehicles}. A vehicle carries only drones of its own base, so put both at one base.</source>
      <translation>Ces véhicules peuvent transporter des drones, mais leur base n'en a aucun : {vehicles}. Un véhicule ne transporte que les drones de sa base : placez-les à la même base.</translation>
    </message>
    <message>
      <source>is a drone, and only ground vehicles carry drones, so its "{value}" in the field "{field}" is not used. Empty that cell, and enter the number in the row of a ground vehicle.</source>
      <translation>est un drone, et seuls les véhicules terrestres transportent des drones : sa valeur « {value} » du champ « {field} » n'est pas utilisée. Videz cette cellule et saisissez le nombre dans la ligne d'un véhicule terrestre.</translation>
    </message>
    <message>
      <source>Each drone {problem}</source>
      <translation>Chaque drone {problem}</translation>
    </message>
    <message>
      <source>"{layer}" has no column named kind. Add one that holds uav or ugv. Its columns are: {fields}.</source>
      <translation>« {layer} » n'a pas de colonne nommée kind. Ajoutez-en une contenant uav ou ugv. Ses colonnes sont : {fields}.</translation>
    </message>
    <message>
      <source>In "{layer}", the unit of the column "{field}" is not certain. Convert it and name it {usual}.</source>
      <translation>Dans « {layer} », l'unité de la colonne « {field} » est incertaine. Convertissez-la et nommez-la {usual}.</translation>
    </message>
    <message>
      <source>which must be above zero. Enter the real figure, or leave it empty.</source>
      <translation>qui doit être supérieur à zéro. Saisissez la vraie valeur ou laissez vide.</translation>
    </message>
    <message>
      <source>which is not a base. Enter one of: {bases}.</source>
      <translation>qui n'est pas une base. Saisissez l'une de : {bases}.</translation>
    </message>
    <message>
      <source>has no kind. Enter uav or ugv.</source>
      <translation>n'a pas de kind. Saisissez uav ou ugv.</translation>
    </message>
    <message>
      <source>is a ground vehicle, so these columns are not used: {fields}. Limit it with range_km.</source>
      <translation>est un véhicule terrestre, donc ces colonnes ne sont pas utilisées : {fields}. Limitez-le avec range_km.</translation>
    </message>
    <message>
      <source>has "{value}" in the field "{field}", which is not after the start at {start}, so its vehicles have no time. Enter a later time, or leave it empty, and check {START_TIME}.</source>
      <translation>a « {value} » dans le champ « {field} », ce qui n'est pas après le début ({start}) ; ses véhicules n'ont donc pas de temps. Saisissez une heure plus tardive ou laissez-le vide, et vérifiez {START_TIME}.</translation>
    </message>
    <message>
      <source>has "{value}" in the field "{field}", and the nearest such time is still to come, so its vehicles wait for it. If they are on duty now, empty that cell.</source>
      <translation>a « {value} » dans le champ « {field} », et l'occurrence la plus proche de cette heure est à venir ; ses véhicules l'attendent donc. S'ils sont déjà en service, videz cette cellule.</translation>
    </message>
    <message>
      <source>In "{layer}", the hours are: {hours}.</source>
      <translation>Dans « {layer} », les horaires sont : {hours}.</translation>
    </message>
    <message>
      <source>"{layer}" cannot be opened: {error}</source>
      <translation>Impossible d'ouvrir « {layer} » : {error}</translation>
    </message>
    <message>
      <source>"{file}" holds more than 2 GB. Unpack it, and give the layers that the plan needs.</source>
      <translation>« {file} » contient plus de 2 Go. Décompressez-le et fournissez les couches dont le plan a besoin.</translation>
    </message>
    <message>
      <source>{ENCODING} is "{encoding}", which is not known. Try cp1252, cp1251, cp1254 or cp932.</source>
      <translation>{ENCODING} vaut « {encoding} », qui est inconnu. Essayez cp1252, cp1251, cp1254 ou cp932.</translation>
    </message>
    <message>
      <source>The encoding of "{layer}" cannot be told: line {line} is not valid {encoding}. Set {ENCODING} to its code page (cp1252 for Western Europe, cp1251 Cyrillic, cp1254 Turkish, cp932 Japanese), or save it as UTF-8.</source>
      <translation>L'encodage de « {layer} » est indéterminé : la ligne {line} n'est pas du {encoding} valide. Mettez sa page de code dans {ENCODING} (cp1252 pour l'Europe de l'Ouest, cp1251 cyrillique, cp1254 turc, cp932 japonais), ou enregistrez-le en UTF-8.</translation>
    </message>
    <message>
      <source>"{layer}" is not Unicode, so the code page {page} is assumed. It then reads {names}. If that is wrong, set {ENCODING}, or save the file as UTF-8.</source>
      <translation>« {layer} » n'est pas en Unicode : la page de code {page} est supposée. On y lit alors {names}. Si c'est faux, renseignez {ENCODING}, ou enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
      <source>In "{layer}", these fields are read from the descriptions: {fields}.</source>
      <translation>Dans « {layer} », ces champs sont lus dans les descriptions : {fields}.</translation>
    </message>
    <message>
      <source>All {count} layers of "{file}" are avoided: {layers}. If you mean only one, give that.</source>
      <translation>Les {count} couches de « {file} » sont toutes évitées : {layers}. Si vous n'en visez qu'une, fournissez celle-là.</translation>
    </message>
    <message>
      <source>In "{file}", {count} files are not vector layers, and are left out: {files}.</source>
      <translation>Dans « {file} », {count} fichiers ne sont pas des couches vectorielles et sont omis : {files}.</translation>
    </message>
    <message>
      <source>{parameter} "{value}" cannot be opened as a vector layer. Check the path and the file.</source>
      <translation>{parameter} « {value} » ne s'ouvre pas comme couche vecteur. Vérifiez le chemin et le fichier.</translation>
    </message>
    <message>
      <source>{parameter} takes one layer. Join these with "Merge vector layers", and give the result.</source>
      <translation>{parameter} n'accepte qu'une couche. Réunissez-les avec « Fusionner des couches vecteur » et fournissez le résultat.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} circles have their heights in feet. Their radius is taken in metres, which gives the larger zone: {features}.</source>
      <translation>Dans « {layer} », {count} cercles ont leurs hauteurs en pieds. Leur rayon est pris en mètres, ce qui donne la zone la plus grande : {features}.</translation>
    </message>
    <message>
      <source>"{file}" links to "{link}", which is left out: only KML files on this computer are followed. Save a copy of what it holds, and give that.</source>
      <translation>« {file} » renvoie à « {link} », qui est omis : seuls les fichiers KML de cet ordinateur sont suivis. Enregistrez une copie de son contenu et fournissez-la.</translation>
    </message>
    <message>
      <source>"{file}" holds {count} images, which are left out. Draw what they show as shapes.</source>
      <translation>« {file} » contient {count} images, qui sont omises. Dessinez ce qu'elles montrent sous forme de géométries.</translation>
    </message>
    <message>
      <source>"{layer}" is larger than {size} MB. Keep only the rows and columns that the plan needs.</source>
      <translation>« {layer} » dépasse {size} Mo. Ne gardez que les lignes et colonnes utiles au plan.</translation>
    </message>
    <message>
      <source>In "{layer}", a quotation mark in row {row} is never closed. Remove it or close it.</source>
      <translation>Dans « {layer} », un guillemet de la ligne {row} n'est jamais fermé. Retirez-le ou fermez-le.</translation>
    </message>
    <message>
      <source>Read {count} rows of "{layer}" as {encoding}.</source>
      <translation>{count} lignes de « {layer} » lues en {encoding}.</translation>
    </message>
    <message>
      <source>has more cells than the header. Put quotes round values that hold the separator.</source>
      <translation>a plus de cellules que l'en-tête. Mettez entre guillemets les valeurs qui contiennent le séparateur.</translation>
    </message>
    <message>
      <source>"{layer}" has two columns named "{field}". Rename one.</source>
      <translation>« {layer} » a deux colonnes nommées « {field} ». Renommez-en une.</translation>
    </message>
    <message>
      <source>"{file}" has several sheets, and only "{sheet}" is read. To use another, add it as a layer.</source>
      <translation>« {file} » a plusieurs feuilles, et seule « {sheet} » est lue. Pour en utiliser une autre, ajoutez-la comme couche.</translation>
    </message>
    <message>
      <source>it declares XML entities (&lt;!ENTITY&gt;), which are not read. Save it again without them.</source>
      <translation>il déclare des entités XML (&lt;!ENTITY&gt;), qui ne sont pas lues. Enregistrez-le de nouveau sans elles.</translation>
    </message>
    <message>
      <source>{count} repeated incident ids got a suffix.</source>
      <translation>{count} identifiants d'incident répétés ont reçu un suffixe.</translation>
    </message>
    <message>
      <source>In "{layer}", "{field}" lies after "{deadline}" in these features, so they will be late: {features}. Correct one of the two.</source>
      <translation>Dans « {layer} », « {field} » est après « {deadline} » pour ces entités, qui seront donc servies en retard : {features}. Corrigez l'un des deux.</translation>
    </message>
    <message>
      <source>In "{layer}", the earliest times are: {times}.</source>
      <translation>Dans « {layer} », les heures au plus tôt sont : {times}.</translation>
    </message>
    <message>
      <source>{count} values in descriptions cannot be read, so the defaults are used. {first}</source>
      <translation>{count} valeurs des descriptions sont illisibles ; les valeurs par défaut sont donc utilisées. {first}</translation>
    </message>
    <message>
      <source>"{layer}" lies far from the other layers. Check its CRS, and that latitude and longitude are not swapped.</source>
      <translation>« {layer} » est loin des autres couches. Vérifiez son SCR, et que latitude et longitude ne sont pas inversées.</translation>
    </message>
    <message>
      <source>is {distance:,.0f} km away: latitude and longitude seem swapped. Swap them back.</source>
      <translation>est à {distance:,.0f} km : latitude et longitude semblent inversées. Rétablissez-les.</translation>
    </message>
    <message>
      <source>is {distance:,.0f} km from the bases, and a plan reaches {limit:g} km at most. Check its position, or plan it from a nearer base.</source>
      <translation>est à {distance:,.0f} km des bases, et un plan porte à {limit:g} km au plus. Vérifiez sa position, ou planifiez-la depuis une base plus proche.</translation>
    </message>
    <message>
      <source>Incident fields used: {fields}.</source>
      <translation>Champs d'incident utilisés : {fields}.</translation>
    </message>
    <message>
      <source>"{layer}" has more than the {most:,} features that one plan can take. Select or filter the features of one district, and plan each district on its own.</source>
      <translation>« {layer} » dépasse les {most:,} entités qu'un plan accepte. Sélectionnez ou filtrez celles d'un secteur, et planifiez chaque secteur séparément.</translation>
    </message>
    <message>
      <source>With "{layer}", the obstacles, roads and area have more than the {most:,} vertices that one plan can take. Clip them to the operation, or simplify them and raise the clearance by the same tolerance.</source>
      <translation>Avec « {layer} », les obstacles, les routes et la zone dépassent les {most:,} sommets qu'un plan accepte. Découpez-les selon l'opération, ou simplifiez-les et augmentez la marge de sécurité de la même tolérance.</translation>
    </message>
    <message>
      <source>{parameter} holds "{item}". Give each name once, with its value after a colon, as in {example}.</source>
      <translation>{parameter} contient "{item}". Donnez chaque nom une fois, avec sa valeur après deux-points, comme {example}.</translation>
    </message>
    <message>
      <source>Lost: {names}.</source>
      <translation>Perdus : {names}.</translation>
    </message>
    <message>
      <source>Late: {names}.</source>
      <translation>En retard : {names}.</translation>
    </message>
    <message>
      <source>New or corrected: {names}.</source>
      <translation>Nouveaux ou corrigés : {names}.</translation>
    </message>
    <message>
      <source>Cancelled: {names}.</source>
      <translation>Annulés : {names}.</translation>
    </message>
    <message>
      <source>Failed: {names}.</source>
      <translation>Échoués : {names}.</translation>
    </message>
    <message>
      <source>Assigned: {names}.</source>
      <translation>Attribués : {names}.</translation>
    </message>
    <message>
      <source>New damage features: {names}.</source>
      <translation>Nouvelles entités de dégâts : {names}.</translation>
    </message>
    <message>
      <source>New no-fly zones: {names}.</source>
      <translation>Nouvelles zones interdites de vol : {names}.</translation>
    </message>
    <message>
      <source>New fleet: {names}.</source>
      <translation>Nouvelle flotte : {names}.</translation>
    </message>
    <message>
      <source>Wind: {names}.</source>
      <translation>Vent : {names}.</translation>
    </message>
    <message>
      <source>Changed layers: {names}.</source>
      <translation>Couches modifiées : {names}.</translation>
    </message>
    <message>
      <source>No news.</source>
      <translation>Rien de nouveau.</translation>
    </message>
    <message>
      <source>{label} is "{value}". Give it True or False.</source>
      <translation>{label} vaut « {value} ». Donnez-lui True ou False.</translation>
    </message>
    <message>
      <source>{label} is "{value}". Give it a number like its default, {default}.</source>
      <translation>{label} vaut « {value} ». Donnez un nombre comme sa valeur par défaut, {default}.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} closed lines count as the areas inside them: {features}.</source>
      <translation>Dans « {layer} », {count} lignes fermées comptent comme les surfaces qu'elles entourent : {features}.</translation>
    </message>
    <message>
      <source>In "{layer}", lines form a closed outline round a base or an incident. Only the outline is avoided, and vehicles may move inside it. If it is a zone, draw it as a polygon.</source>
      <translation>Dans « {layer} », des lignes forment un contour fermé autour d'une base ou d'un incident. Seul le contour est évité, et les véhicules peuvent circuler à l'intérieur. S'il s'agit d'une zone, dessinez-la comme un polygone.</translation>
    </message>
    <message>
      <source>"{layer}" has no CRS. Set it under Layer Properties, Source, or with "Assign projection".</source>
      <translation>« {layer} » n'a pas de SCR. Définissez-le dans Propriétés de la couche, Source, ou avec « Assigner une projection ».</translation>
    </message>
    <message>
      <source>has no position. Give it one.</source>
      <translation>n'a pas de position. Donnez-lui-en une.</translation>
    </message>
    <message>
      <source>is at 0, 0, which stands for a missing position. Give it its real one.</source>
      <translation>est en 0, 0, ce qui signale une position manquante. Donnez-lui la vraie.</translation>
    </message>
    <message>
      <source>has latitude {lat:g}: latitude and longitude seem swapped. Swap them back.</source>
      <translation>a une latitude de {lat:g} : latitude et longitude semblent inversées. Rétablissez-les.</translation>
    </message>
    <message>
      <source>which is more than 1,000 km. Check the unit.</source>
      <translation>ce qui dépasse 1 000 km. Vérifiez l'unité.</translation>
    </message>
    <message>
      <source>"{layer}" holds no incidents. Add some, or clear its filter or selection.</source>
      <translation>« {layer} » ne contient aucun incident. Ajoutez-en, ou retirez son filtre ou sa sélection.</translation>
    </message>
    <message>
      <source>There is no base. Choose a layer as {BASES}, or click the map to set {BASE_POINT}.</source>
      <translation>Il n'y a pas de base. Choisissez une couche pour {BASES}, ou cliquez sur la carte pour définir {BASE_POINT}.</translation>
    </message>
    <message>
      <source>{DEM} is not used: routes have heights only with a drone endurance or {ROAD_SPEEDS}.</source>
      <translation>{DEM} n'est pas utilisé : les itinéraires n'ont d'altitudes qu'avec une durée de vol des drones ou {ROAD_SPEEDS}.</translation>
    </message>
    <message>
      <source>point</source>
      <translation>point</translation>
    </message>
    <message>
      <source>Check the roads in "{layer}".</source>
      <translation>Vérifiez les routes de « {layer} ».</translation>
    </message>
    <message>
      <source>{count} stay open although they say {values} (features {features}). To close one, set status to closed.</source>
      <translation>{count} restent ouvertes bien qu'elles indiquent {values} (entités {features}). Pour en fermer une, mettez closed dans status.</translation>
    </message>
    <message>
      <source>{count} gates, points or other shapes close no road: {values} (features {features}). Give those that block the way as {BARRIERS}.</source>
      <translation>{count} portails, points ou autres formes ne ferment aucune route : {values} (entités {features}). Donnez ceux qui bloquent le passage comme {BARRIERS}.</translation>
    </message>
    <message>
      <source>{count} stay open with a status that is not understood: {values}. Use open or closed.</source>
      <translation>{count} restent ouvertes avec un état non compris : {values}. Utilisez open ou closed.</translation>
    </message>
    <message>
      <source>The tags of {count} are cut off in {values} (features {features}), so closures and one-way rules may be missing. Export them from their source as a GeoPackage.</source>
      <translation>Les attributs de {count} sont tronqués dans {values} (entités {features}) ; des fermetures et des sens uniques peuvent donc manquer. Exportez-les depuis leur source en GeoPackage.</translation>
    </message>
    <message>
      <source>{count} stay open with a class that is not understood: {values}. Filter out any non-roads.</source>
      <translation>{count} restent ouvertes avec une classe non comprise : {values}. Écartez par un filtre celles qui ne sont pas des routes.</translation>
    </message>
    <message>
      <source>{count} may be driven both ways, as their direction is not understood: {values}. Set oneway to yes, no, or -1 for against the line.</source>
      <translation>{count} peuvent être prises dans les deux sens, car leur sens n'est pas compris : {values}. Mettez dans oneway yes, no, ou -1 pour le sens inverse de la ligne.</translation>
    </message>
    <message>
      <source>No road class was found, so any footpaths, steps or rivers in the layer count as roads. Give the class in a field named highway.</source>
      <translation>Aucune classe de route n'a été trouvée ; les sentiers, escaliers ou rivières de la couche comptent donc comme des routes. Donnez la classe dans un champ nommé highway.</translation>
    </message>
    <message>
      <source>The layer gives no directions, so one-way streets are driven both ways. Keep oneway or other_tags in it.</source>
      <translation>La couche ne donne aucun sens de circulation ; les sens uniques sont donc pris dans les deux sens. Gardez-y oneway ou other_tags.</translation>
    </message>
    <message>
      <source>In "{layer}", the class of a road is read from {fields}.</source>
      <translation>Dans « {layer} », la classe de route est lue dans {fields}.</translation>
    </message>
    <message>
      <source>"{layer}" gives no speed limits or road classes, so vehicles keep their own speed. Choose a field of speeds as {ROAD_SPEED_FIELD}.</source>
      <translation>« {layer} » ne donne ni limitations de vitesse ni classes de route : les véhicules gardent donc leur propre vitesse. Choisissez un champ de vitesses comme {ROAD_SPEED_FIELD}.</translation>
    </message>
    <message>
      <source>Of the {count} points in "{layer}", {blocks} close a road: {values}.</source>
      <translation>Sur les {count} points de « {layer} », {blocks} ferment une route : {values}.</translation>
    </message>
    <message>
      <source>{ROAD_SPEED_FIELD} is not used, because {ROAD_SPEEDS} is off. Switch that on to use it.</source>
      <translation>{ROAD_SPEED_FIELD} n'est pas utilisé, car {ROAD_SPEEDS} est désactivé. Activez-le pour l'utiliser.</translation>
    </message>
    <message>
      <source>Closed in "{layer}": {unclassed} lines without a road class, {railways} railways, {paths} ways that are not for vehicles, and {damaged} roads marked as closed or damaged.</source>
      <translation>Fermées dans « {layer} » : {unclassed} lignes sans classe de route, {railways} voies ferrées, {paths} voies non destinées aux véhicules et {damaged} routes marquées fermées ou endommagées.</translation>
    </message>
    <message>
      <source>Read as closed: {values}.</source>
      <translation>Lu comme fermé : {values}.</translation>
    </message>
    <message>
      <source>Every line of "{layer}" is closed. Choose another layer, or switch {ROAD_RULES} off to use them.</source>
      <translation>Toutes les lignes de « {layer} » sont fermées. Choisissez une autre couche, ou désactivez {ROAD_RULES} pour les utiliser.</translation>
    </message>
    <message>
      <source>Open in "{layer}": {count} roads, with {one_way} one-way roads, {tunnels} tunnels, {bridges} bridges and {limits} speed limits.</source>
      <translation>Ouvertes dans « {layer} » : {count} routes, avec {one_way} sens uniques, {tunnels} tunnels, {bridges} ponts et {limits} limitations de vitesse.</translation>
    </message>
    <message>
      <source>"{layer}" holds railways, and ground vehicles would drive on them. To leave them out, filter the layer with: {filter}</source>
      <translation>« {layer} » contient des voies ferrées, que les véhicules terrestres emprunteraient. Pour les exclure, filtrez la couche avec : {filter}</translation>
    </message>
    <message>
      <source>The incident layer has changed for {incidents}, and counts in place of earlier updates.</source>
      <translation>La couche des incidents a changé pour {incidents}, et l'emporte sur les mises à jour précédentes.</translation>
    </message>
    <message>
      <source>These incidents are known already: {incidents}.</source>
      <translation>Ces incidents sont déjà connus : {incidents}.</translation>
    </message>
    <message>
      <source>These incidents are corrected: {incidents}.</source>
      <translation>Ces incidents sont corrigés : {incidents}.</translation>
    </message>
    <message>
      <source>These incidents are served or cancelled, and stay so: {incidents}. For a new delivery to one, give it with a new id.</source>
      <translation>Ces incidents sont desservis ou annulés, et le restent : {incidents}. Pour une nouvelle livraison, donnez-lui un nouvel identifiant.</translation>
    </message>
    <message>
      <source>These incidents have the id of another one, so they count as new: {incidents}.</source>
      <translation>Ces incidents ont l'identifiant d'un autre, et comptent donc comme nouveaux : {incidents}.</translation>
    </message>
    <message>
      <source>"{layer}" lacks these bases of the plan, so their pilots are as in the plan: {bases}.</source>
      <translation>Ces bases du plan manquent dans « {layer} », leurs pilotes sont donc ceux du plan : {bases}.</translation>
    </message>
    <message>
      <source>These incidents cannot be read, so their stops are not compared with them: {incidents}.</source>
      <translation>Ces incidents sont illisibles, leurs arrêts ne leur sont donc pas comparés : {incidents}.</translation>
    </message>
    <message>
      <source>repeats the vehicle and trip of another. Renumber or delete it.</source>
      <translation>répète le véhicule et la tournée d'une autre. Renumérotez-la ou supprimez-la.</translation>
    </message>
    <message>
      <source>belongs to trip {trip} of {vehicle}, which "{routes}" lacks. Choose layers of the same plan.</source>
      <translation>appartient à la tournée {trip} de {vehicle}, absente de « {routes} ». Choisissez des couches du même plan.</translation>
    </message>
    <message>
      <source>"{layer}" lacks stops of {vehicle}, trip {trip}. Clear its filter or selection, and choose layers of the same plan.</source>
      <translation>Il manque à « {layer} » des arrêts de {vehicle}, tournée {trip}. Retirez son filtre ou sa sélection, et choisissez des couches du même plan.</translation>
    </message>
    <message>
      <source>which is not a status. Enter ok, lost or stranded.</source>
      <translation>qui n'est pas un état. Saisissez ok, lost ou stranded.</translation>
    </message>
    <message>
      <source>has a speed_kmh that is not above zero. Enter the real speed.</source>
      <translation>a un speed_kmh qui n'est pas supérieur à zéro. Saisissez la vraie vitesse.</translation>
    </message>
    <message>
      <source>"{layer}" is not the {output} layer of a plan: it lacks the fields {fields}. Choose that layer.</source>
      <translation>« {layer} » n'est pas la couche {output} d'un plan : il lui manque les champs {fields}. Choisissez cette couche.</translation>
    </message>
    <message>
      <source>has nothing in the field "{field}". Fill it in.</source>
      <translation>n'a rien dans le champ « {field} ». Remplissez-le.</translation>
    </message>
    <message>
      <source>has lost the Z or M values that give its heights and minutes. Use a copy of the plan in a format that holds both, such as GeoPackage, or plan again.</source>
      <translation>a perdu les valeurs Z ou M qui donnent ses altitudes et ses minutes. Utilisez une copie du plan dans un format qui conserve les deux, comme GeoPackage, ou planifiez de nouveau.</translation>
    </message>
    <message>
      <source>is not a line. Draw its route.</source>
      <translation>n'est pas une ligne. Tracez son itinéraire.</translation>
    </message>
    <message>
      <source>is not a point. Place its stop.</source>
      <translation>n'est pas un point. Placez son arrêt.</translation>
    </message>
    <message>
      <source>has a vertex without Z or M. Enter its height and minute in the Vertex Editor.</source>
      <translation>a un sommet sans Z ou M. Saisissez son altitude et sa minute dans l'Éditeur de sommets.</translation>
    </message>
    <message>
      <source>runs backwards in time after minute {minute:.2f}. Correct its M values in the Vertex Editor.</source>
      <translation>remonte le temps après la minute {minute:.2f}. Corrigez ses valeurs M dans l'Éditeur de sommets.</translation>
    </message>
    <message>
      <source>has M values from minute {first:.2f} to {last:.2f}, which are not its depart_min and return_min. Change the fields and the M values together.</source>
      <translation>a des valeurs M de la minute {first:.2f} à {last:.2f}, qui ne sont pas ses depart_min et return_min. Modifiez les champs et les valeurs M ensemble.</translation>
    </message>
    <message>
      <source>has a figure that no drone can have: {problem}</source>
      <translation>a une valeur qu'aucun drone ne peut avoir : {problem}</translation>
    </message>
    <message>
      <source>The plan leaves {count} incidents unserved, and the export does not show them. Give its Unserved layer as {PLAN_UNSERVED}.</source>
      <translation>Le plan laisse {count} incidents non desservis, et l'export ne les montre pas. Donnez sa couche Non desservis comme {PLAN_UNSERVED}.</translation>
    </message>
    <message>
      <source>The plan leaves {count} incidents unserved, but "{layer}" holds {found}. Clear its filter or selection, and choose layers of the same plan.</source>
      <translation>Le plan laisse {count} incidents non desservis, mais « {layer} » en contient {found}. Retirez son filtre ou sa sélection, et choisissez des couches du même plan.</translation>
    </message>
    <message>
      <source>is the incident "{incident}", which this plan serves. Choose layers of the same plan.</source>
      <translation>est l'incident « {incident} », que ce plan dessert. Choisissez des couches du même plan.</translation>
    </message>
    <message>
      <source>which is not a reason. Enter one of: {reasons}.</source>
      <translation>qui n'est pas un motif. Saisissez l'un de ceux-ci : {reasons}.</translation>
    </message>
    <message>
      <source>is not a point. Place it where the incident is.</source>
      <translation>n'est pas un point. Placez-le là où se trouve l'incident.</translation>
    </message>
    <message>
      <source>"{layer}" holds no site, so no forward base is tried. Check its filter and selection.</source>
      <translation>« {layer} » ne contient aucun site ; aucune base avancée n'est donc essayée. Vérifiez son filtre et sa sélection.</translation>
    </message>
    <message>
      <source>Site {number}</source>
      <translation>Site {number}</translation>
    </message>
    <message>
      <source>The site "{site}" is left out. {problem}</source>
      <translation>Le site « {site} » est écarté. {problem}</translation>
    </message>
    <message>
      <source>The site "{site}" is left out: it is {distance:,.0f} km from the bases. Check its position.</source>
      <translation>Le site « {site} » est écarté : il est à {distance:,.0f} km des bases. Vérifiez sa position.</translation>
    </message>
    <message>
      <source>"{layer}" had {before} features and now gives none. Unless that is meant, mend the layer or its filter, and update again.</source>
      <translation>"{layer}" avait {before} entités et n'en donne plus aucune. Si ce n'est pas voulu, corrigez la couche ou son filtre, et refaites la mise à jour.</translation>
    </message>
    <message>
      <source>"{layer}" has only {kept} of its {before} features left as they were, and now has {now}. Check that it is the right layer, and its filter.</source>
      <translation>"{layer}" ne garde inchangées que {kept} de ses {before} entités, et en a maintenant {now}. Vérifiez que c'est la bonne couche, ainsi que son filtre.</translation>
    </message>
    <message>
      <source>"{layer}" has changed: it had {before} features and now has {now}.</source>
      <translation>"{layer}" a changé : elle avait {before} entités et en a maintenant {now}.</translation>
    </message>
    <message>
      <source>"{layer}" no longer has the fields {fields}. Check that the plan can do without them.</source>
      <translation>"{layer}" n'a plus les champs {fields}. Vérifiez que le plan peut s'en passer.</translation>
    </message>
    <message>
      <source>"{layer}" gives no features, so nothing in it is avoided. Check the file, and the layer's filter and selection.</source>
      <translation>« {layer} » ne fournit aucune entité ; rien n'y est donc évité. Vérifiez le fichier, ainsi que le filtre et la sélection de la couche.</translation>
    </message>
    <message>
      <source>"{layer}" holds {count} parts that are not lines, and so are not roads.</source>
      <translation>« {layer} » contient {count} parties qui ne sont pas des lignes, donc pas des routes.</translation>
    </message>
    <message>
      <source>"{layer}" holds {count} parts that enclose no area, and are ignored.</source>
      <translation>« {layer} » contient {count} parties sans surface, qui sont ignorées.</translation>
    </message>
    <message>
      <source>{AREA} "{layer}" holds no polygon near the bases. Check its CRS and filter, or leave {AREA} empty.</source>
      <translation>{AREA} « {layer} » ne contient aucun polygone près des bases. Vérifiez son SCR et son filtre, ou laissez {AREA} vide.</translation>
    </message>
    <message>
      <source>"{layer}" still holds {count} features that are not damaged, and routes avoid them too. To leave them out, filter the layer with: {filter}</source>
      <translation>« {layer} » contient encore {count} entités non endommagées, que les itinéraires évitent aussi. Pour les exclure, filtrez la couche avec : {filter}</translation>
    </message>
    <message>
      <source>The field "{field}" of "{layer}" is not used. If it holds {usual}, choose it as {parameter}.</source>
      <translation>Le champ « {field} » de « {layer} » n'est pas utilisé. S'il contient {usual}, choisissez-le comme {parameter}.</translation>
    </message>
    <message>
      <source>These fields of "{layer}" are not used: {fields}. If they hold what the brackets say, give them those names, or choose them as the incident fields.</source>
      <translation>Ces champs de « {layer} » ne sont pas utilisés : {fields}. S'ils contiennent ce qui est entre parenthèses, donnez-leur ces noms ou choisissez-les comme champs des incidents.</translation>
    </message>
    <message>
      <source>The field "{field}" of "{layer}" is not used. If it holds {usual}, give it that name.</source>
      <translation>Le champ « {field} » de « {layer} » n'est pas utilisé. S'il contient {usual}, donnez-lui ce nom.</translation>
    </message>
    <message>
      <source>In "{layer}", the times in {fields} are not used, so those zones are always in force. To use them, name the fields from_min and until_min.</source>
      <translation>Dans « {layer} », les heures de {fields} ne sont pas utilisées ; ces zones sont donc toujours en vigueur. Pour les utiliser, nommez les champs from_min et until_min.</translation>
    </message>
    <message>
      <source>In "{layer}", the times in {fields} are not used, so its features are always avoided. Only no-fly zones can have times.</source>
      <translation>Dans « {layer} », les heures de {fields} ne sont pas utilisées ; ses entités sont donc toujours évitées. Seules les zones interdites de vol peuvent avoir des horaires.</translation>
    </message>
    <message>
      <source>which is not a number. Enter a number, or leave it empty.</source>
      <translation>qui n'est pas un nombre. Saisissez un nombre ou laissez vide.</translation>
    </message>
    <message>
      <source>whose unit is not known here. Enter a plain number in the field's own unit.</source>
      <translation>dont l'unité est inconnue ici. Saisissez un simple nombre dans l'unité du champ.</translation>
    </message>
    <message>
      <source>which could be thousands or decimals. Write it without a thousands separator.</source>
      <translation>qui peut désigner des milliers ou des décimales. Écrivez-le sans séparateur de milliers.</translation>
    </message>
    <message>
      <source>which is below zero. Enter zero or more.</source>
      <translation>qui est négatif. Saisissez zéro ou plus.</translation>
    </message>
    <message>
      <source>which is more than a week. Enter minutes.</source>
      <translation>qui dépasse une semaine. Saisissez des minutes.</translation>
    </message>
    <message>
      <source>which cannot be a real figure. Enter the real one, or leave it empty.</source>
      <translation>qui ne peut pas être un chiffre réel. Saisissez le vrai, ou laissez vide.</translation>
    </message>
    <message>
      <source>which is not a whole number. Enter one.</source>
      <translation>qui n'est pas un entier. Saisissez-en un.</translation>
    </message>
    <message>
      <source>which could be a time of day or a duration. Enter minutes, or a full date and time.</source>
      <translation>qui peut être une heure ou une durée. Saisissez des minutes, ou une date et une heure complètes.</translation>
    </message>
    <message>
      <source>which is not a priority. Enter 1 to 5, or red, high, yellow or green.</source>
      <translation>qui n'est pas une priorité. Saisissez 1 à 5, ou red, high, yellow ou green.</translation>
    </message>
    <message>
      <source>which is not a kind of vehicle. Enter uav or ugv.</source>
      <translation>qui n'est pas une catégorie de véhicule. Saisissez uav ou ugv.</translation>
    </message>
    <message>
      <source>which is no vehicle. Enter uav, ugv, the name of a fleet row or that of a vehicle.</source>
      <translation>ce qui n'est pas un véhicule. Saisissez uav, ugv, le nom d'une ligne de la flotte ou celui d'un véhicule.</translation>
    </message>
    <message>
      <source>which belongs in the other column. Swap latitude and longitude.</source>
      <translation>qui appartient à l'autre colonne. Inversez latitude et longitude.</translation>
    </message>
    <message>
      <source>which is not a coordinate. Enter decimal degrees, such as 42.6281.</source>
      <translation>qui n'est pas une coordonnée. Saisissez des degrés décimaux, comme 42.6281.</translation>
    </message>
    <message>
      <source>"{layer}" has no geometry, and no latitude and longitude among its columns ({fields}). Name them with {X_FIELD} and {Y_FIELD}, or call them latitude and longitude.</source>
      <translation>« {layer} » n'a ni géométrie, ni latitude et longitude parmi ses colonnes ({fields}). Désignez-les avec {X_FIELD} et {Y_FIELD}, ou nommez-les latitude et longitude.</translation>
    </message>
    <message>
      <source>"{layer}" has several coordinate columns ({fields}). Choose with {X_FIELD} and {Y_FIELD}.</source>
      <translation>« {layer} » a plusieurs colonnes de coordonnées ({fields}). Choisissez avec {X_FIELD} et {Y_FIELD}.</translation>
    </message>
    <message>
      <source>In "{layer}", the values of "{field}" are not degrees. Give their CRS as {TABLE_CRS}.</source>
      <translation>Dans « {layer} », les valeurs de « {field} » ne sont pas des degrés. Indiquez leur SCR dans {TABLE_CRS}.</translation>
    </message>
    <message>
      <source>which is not WKT. Write it as POINT (13.28 42.63), longitude first.</source>
      <translation>qui n'est pas du WKT. Écrivez POINT (13.28 42.63), longitude d'abord.</translation>
    </message>
    <message>
      <source>which is not a real time of day. Write it as 14:05.</source>
      <translation>qui n'est pas une heure réelle. Écrivez-la ainsi : 14:05.</translation>
    </message>
    <message>
      <source>which is not a real date. Write it as 2024-01-31 14:30.</source>
      <translation>qui n'est pas une date réelle. Écrivez-la ainsi : 2024-01-31 14:30.</translation>
    </message>
    <message>
      <source>in which day and month are ambiguous. Write it as 2024-01-31 14:30.</source>
      <translation>où le jour et le mois sont ambigus. Écrivez-la ainsi : 2024-01-31 14:30.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines are read as time from the start: {values}. If a time of day is meant, write it with its date, as 2024-01-31 14:30.</source>
      <translation>Dans « {layer} », champ « {field} », ces échéances sont lues comme une durée depuis le début : {values}. S'il s'agit d'une heure, écrivez-la avec sa date, comme 2024-01-31 14:30.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines fall in the hour when the clocks change: {values}. The earliest reading after the start is taken. To be exact, add the offset, such as +01:00.</source>
      <translation>Dans « {layer} », champ « {field} », ces échéances tombent pendant le changement d'heure : {values}. La première lecture après le début est retenue. Pour être exact, ajoutez le décalage, comme +01:00.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines lie before the start at {start}: {values}. Check them, and {START_TIME}.</source>
      <translation>Dans « {layer} », champ « {field} », ces échéances précèdent le début ({start}) : {values}. Vérifiez-les, ainsi que {START_TIME}.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these deadlines lie more than two days after the start at {start}: {values}. Check their dates and their unit, and {START_TIME}.</source>
      <translation>Dans « {layer} », champ « {field} », ces échéances tombent plus de deux jours après le début ({start}) : {values}. Vérifiez leurs dates, leur unité et {START_TIME}.</translation>
    </message>
    <message>
      <source>In "{layer}", the name of the field "{field}" gives a unit that cannot be converted, so its numbers are read as {unit}. Convert them if that is wrong.</source>
      <translation>Dans « {layer} », le nom du champ « {field} » indique une unité non convertible : ses nombres sont lus en {unit}. Convertissez-les si c'est faux.</translation>
    </message>
    <message>
      <source>In "{layer}", plain numbers in the field "{field}" are read as {unit}.</source>
      <translation>Dans « {layer} », les nombres sans unité du champ « {field} » sont lus en {unit}.</translation>
    </message>
    <message>
      <source>{parameter} names the field "{field}", which "{layer}" does not have. Choose one of: {fields}.</source>
      <translation>{parameter} désigne le champ « {field} », absent de « {layer} ». Choisissez parmi : {fields}.</translation>
    </message>
    <message>
      <source>"{file}" holds several layers ({layers}). Open the one that you mean, and give that.</source>
      <translation>« {file} » contient plusieurs couches ({layers}). Ouvrez celle que vous voulez et indiquez-la.</translation>
    </message>
    <message>
      <source>In "{layer}", feature {feature}, field "{field}" holds "{value}", {problem}</source>
      <translation>Dans « {layer} », entité {feature}, le champ « {field} » contient « {value} », {problem}</translation>
    </message>
    <message>
      <source>In "{layer}", feature {feature} {problem}</source>
      <translation>Dans « {layer} », l'entité {feature} {problem}</translation>
    </message>
    <message>
      <source>which is not an MGRS reference. Check its letters and digits.</source>
      <translation>qui n'est pas une référence MGRS. Vérifiez ses lettres et ses chiffres.</translation>
    </message>
    <message>
      <source>which names a square of a kilometre or more. Give at least six digits.</source>
      <translation>qui désigne un carré d'un kilomètre ou plus. Donnez au moins six chiffres.</translation>
    </message>
    <message>
      <source>which is not a position. Write it as 42.6281, 13.2924, or as an MGRS reference.</source>
      <translation>qui n'est pas une position. Écrivez-la comme 42.6281, 13.2924, ou comme référence MGRS.</translation>
    </message>
    <message>
      <source>In "{layer}", positions are read from the field "{field}" as MGRS.</source>
      <translation>Dans « {layer} », les positions sont lues dans le champ « {field} » en MGRS.</translation>
    </message>
    <message>
      <source>In "{layer}", positions are read from the field "{field}", longitude or X first.</source>
      <translation>Dans « {layer} », les positions sont lues dans le champ « {field} », longitude ou X en premier.</translation>
    </message>
    <message>
      <source>In "{layer}", positions are read from the field "{field}", latitude first.</source>
      <translation>Dans « {layer} », les positions sont lues dans le champ « {field} », latitude en premier.</translation>
    </message>
    <message>
      <source>which is not after its "{field}". Enter a later time, or leave it empty.</source>
      <translation>qui n'est pas après son « {field} ». Saisissez une heure plus tardive ou laissez-le vide.</translation>
    </message>
    <message>
      <source>which looks like a date that was saved as a number. Write it as 2024-01-31 14:30.</source>
      <translation>qui ressemble à une date enregistrée comme nombre. Écrivez-la ainsi : 2024-01-31 14:30.</translation>
    </message>
    <message>
      <source>which is not a time. Enter minutes from the start, 14:05 or 2024-01-31 14:05.</source>
      <translation>qui n'est pas une heure. Saisissez des minutes depuis le début, 14:05 ou 2024-01-31 14:05.</translation>
    </message>
    <message>
      <source>which could be a time of day or a duration. Write it as 14:05, or as 90 min.</source>
      <translation>qui peut être une heure ou une durée. Écrivez-la ainsi : 14:05 ou 90 min.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these times are read as time from the start: {values}. If a time of day is meant, write it as 14:05.</source>
      <translation>Dans « {layer} », champ « {field} », ces valeurs sont lues comme une durée depuis le début : {values}. S'il s'agit d'une heure, écrivez-la ainsi : 14:05.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these times fall in the hour when the clocks change: {values}. The earliest reading after the start is taken. To be exact, add the offset, such as +01:00.</source>
      <translation>Dans « {layer} », champ « {field} », ces heures tombent pendant le changement d'heure : {values}. La première lecture après le début est retenue. Pour être exact, ajoutez le décalage, comme +01:00.</translation>
    </message>
    <message>
      <source>In "{layer}", field "{field}", these times lie more than two days after the start at {start}: {values}. Check their dates and their unit, and {START_TIME}.</source>
      <translation>Dans « {layer} », champ « {field} », ces heures tombent plus de deux jours après le début ({start}) : {values}. Vérifiez leurs dates, leur unité et {START_TIME}.</translation>
    </message>
    <message>
      <source>which is no list of whole numbers. Enter one such as 1 2 5, or leave it empty.</source>
      <translation>qui n'est pas une liste de nombres entiers. Saisissez-en une comme 1 2 5, ou laissez vide.</translation>
    </message>
    <message>
      <source>which gives the number {number} a second time. Give each vehicle of a name its own.</source>
      <translation>qui donne le numéro {number} une seconde fois. Donnez un numéro propre à chaque véhicule du même nom.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones give heights that are not used, such as {heights}, so they are avoided at all levels: {features}. If the flights stay clear of one, filter it out.</source>
      <translation>Dans « {layer} », {count} zones donnent des hauteurs qui ne sont pas utilisées, comme {heights} ; elles sont donc évitées à tous les niveaux : {features}. Si les vols restent hors de l'une d'elles, excluez-la par un filtre.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones are in force only for a time: {zones}.</source>
      <translation>Dans « {layer} », {count} zones ne sont en vigueur que pour un temps : {zones}.</translation>
    </message>
    <message>
      <source>In "{layer}", zones have times of their own, but always count, since {ZONE_TIMES} is off.</source>
      <translation>Dans « {layer} », des zones ont leurs propres horaires, mais comptent toujours, car {ZONE_TIMES} est désactivé.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones give times that are not understood, such as {times}, so they are always in force: {features}. If you know when one is, give it from_min and until_min.</source>
      <translation>Dans « {layer} », {count} zones donnent des heures qui ne sont pas comprises, comme {times} ; elles sont donc toujours en vigueur : {features}. Si vous connaissez les horaires de l'une d'elles, donnez-lui from_min et until_min.</translation>
    </message>
    <message>
      <source>In "{layer}", the numbers in {fields} could be minutes or times of day, so these zones are always in force: {features}. Write them as 14:05, or as 90 min.</source>
      <translation>Dans « {layer} », les nombres de {fields} peuvent être des minutes ou des heures de la journée ; ces zones sont donc toujours en vigueur : {features}. Écrivez-les ainsi : 14:05 ou 90 min.</translation>
    </message>
    <message>
      <source>These zones are always in force, because their times cannot be used: {features}. {first}</source>
      <translation>Ces zones sont toujours en vigueur, car leurs heures sont inutilisables : {features}. {first}</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones are unrestricted, and are left out: {features}.</source>
      <translation>Dans « {layer} », {count} zones sont sans restriction et sont omises : {features}.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones or parts of them lie above the flight band, {height:g} m or more above the ground, and are left out: {features}.</source>
      <translation>Dans « {layer} », {count} zones ou parties de zones sont au-dessus de la tranche de vol, à {height:g} m ou plus du sol, et sont omises : {features}.</translation>
    </message>
    <message>
      <source>In "{layer}", {count} zones begin above the ground, but below {height:g} m, so they are avoided at all levels: {features}.</source>
      <translation>Dans « {layer} », {count} zones commencent au-dessus du sol, mais sous {height:g} m ; elles sont donc évitées à tous les niveaux : {features}.</translation>
    </message>
    <message>
      <source>{START_TIME} is {start}, and the calendar does not reach that far. Check its year.</source>
      <translation>{START_TIME} vaut {start}, et le calendrier ne va pas si loin. Vérifiez son année.</translation>
    </message>
    <message>
      <source>The plan would last {days:,.0f} days, because {figure} is {value:g}. Enter the real figure.</source>
      <translation>Le plan durerait {days:,.0f} jours, car {figure} vaut {value:g}. Saisissez le chiffre réel.</translation>
    </message>
    <message>
      <source>Drones fly only by daylight</source>
      <translation>Les drones ne volent que de jour</translation>
    </message>
    <message>
      <source>Between sunrise and sunset at their base, in the first daylight that has not ended.</source>
      <translation>Entre le lever et le coucher du soleil à leur base, pendant la première période de jour qui n'est pas terminée.</translation>
    </message>
    <message>
      <source>Pilots at each base</source>
      <translation>Pilotes par base</translation>
    </message>
    <message>
      <source>The most drones of a base that are out at once, where its field pilots is empty. 0 means no limit.</source>
      <translation>Nombre maximal de drones d'une base sortis en même temps, si son champ pilots est vide. 0 signifie sans limite.</translation>
    </message>
    <message>
      <source>Walking speed (km/h)</source>
      <translation>Vitesse de marche (km/h)</translation>
    </message>
    <message>
      <source>A ground vehicle's stop also lasts for the walk to the incident and back. 0: not counted.</source>
      <translation>L'arrêt d'un véhicule terrestre comprend aussi l'aller-retour à pied jusqu'à l'incident. 0 : non compté.</translation>
    </message>
    <message>
      <source>Use the times in drone zone files</source>
      <translation>Utiliser les horaires des fichiers de zones de drones</translation>
    </message>
    <message>
      <source>A zone of an ED-269 or ED-318 file counts only while it is in force. Off: it always counts.</source>
      <translation>Une zone d'un fichier ED-269 ou ED-318 ne compte que lorsqu'elle est en vigueur. Désactivé : elle compte toujours.</translation>
    </message>
    <message>
      <source>Id field</source>
      <translation>Champ d'identifiant</translation>
    </message>
    <message>
      <source>Names each incident. Unset: the field id, else the feature id.</source>
      <translation>Nomme chaque incident. Non défini : le champ id, sinon l'identifiant de l'entité.</translation>
    </message>
    <message>
      <source>Demand field (kg)</source>
      <translation>Champ de demande (kg)</translation>
    </message>
    <message>
      <source>The load to deliver. Unset: the field demand_kg.</source>
      <translation>La charge à livrer. Non défini : le champ demand_kg.</translation>
    </message>
    <message>
      <source>Priority field</source>
      <translation>Champ de priorité</translation>
    </message>
    <message>
      <source>1 (most urgent) to 5, or red, high, yellow, green. Unset: the field priority, else 3.</source>
      <translation>De 1 (le plus urgent) à 5, ou red, high, yellow, green. Non défini : le champ priority, sinon 3.</translation>
    </message>
    <message>
      <source>Service time field (min)</source>
      <translation>Champ de durée d'intervention (min)</translation>
    </message>
    <message>
      <source>Time at the stop. Unset: the field service_min.</source>
      <translation>Temps passé à l'arrêt. Non défini : le champ service_min.</translation>
    </message>
    <message>
      <source>Deadline field</source>
      <translation>Champ d'échéance</translation>
    </message>
    <message>
      <source>Minutes from the start, or a date and time. Unset: the field deadline_min.</source>
      <translation>Minutes depuis le début, ou date et heure. Non défini : le champ deadline_min.</translation>
    </message>
    <message>
      <source>Needs field</source>
      <translation>Champ du véhicule requis</translation>
    </message>
    <message>
      <source>uav, ugv, a fleet row, one vehicle, or empty for any. Unset: the field needs.</source>
      <translation>uav, ugv, une ligne de la flotte, un véhicule, ou vide pour n'importe lequel. Non défini : le champ needs.</translation>
    </message>
    <message>
      <source>Default demand (kg)</source>
      <translation>Demande par défaut (kg)</translation>
    </message>
    <message>
      <source>For an incident that gives none.</source>
      <translation>Pour un incident qui n'en donne pas.</translation>
    </message>
    <message>
      <source>Default service time (min)</source>
      <translation>Durée d'intervention par défaut (min)</translation>
    </message>
    <message>
      <source>For a table without geometry. Both may name one column. Unset: found by its name.</source>
      <translation>Pour une table sans géométrie. Les deux peuvent désigner la même colonne. Non défini : trouvée par son nom.</translation>
    </message>
    <message>
      <source>Longitude or X column</source>
      <translation>Colonne de longitude ou X</translation>
    </message>
    <message>
      <source>Latitude or Y column</source>
      <translation>Colonne de latitude ou Y</translation>
    </message>
    <message>
      <source>CRS of those columns</source>
      <translation>SCR de ces colonnes</translation>
    </message>
    <message>
      <source>Unset: longitude and latitude in WGS 84.</source>
      <translation>Non défini : longitude et latitude en WGS 84.</translation>
    </message>
    <message>
      <source>Encoding of CSV files</source>
      <translation>Encodage des fichiers CSV</translation>
    </message>
    <message>
      <source>The code page of a file that is not Unicode, such as cp1252 or cp932. Unset: guessed, with a warning.</source>
      <translation>La page de codes d'un fichier non Unicode, comme cp1252 ou cp932. Non défini : devinée, avec un avertissement.</translation>
    </message>
    <message>
      <source>One base, clicked on the map</source>
      <translation>Une base, cliquée sur la carte</translation>
    </message>
    <message>
      <source>Finish soonest</source>
      <translation>Finir au plus tôt</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Distance minimale</translation>
    </message>
    <message>
      <source>Reach the urgent soonest</source>
      <translation>Atteindre l'urgent au plus tôt</translation>
    </message>
    <message>
      <source>Least energy</source>
      <translation>Énergie minimale</translation>
    </message>
    <message>
      <source>Published method (EGA, Informed-RRT*, CMA-ES)</source>
      <translation>Méthode publiée (EGA, Informed-RRT*, CMA-ES)</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Objectif</translation>
    </message>
    <message>
      <source>What to improve, once as many incidents as possible are served and deadlines are met.</source>
      <translation>Ce qu'il faut améliorer, une fois le plus d'incidents possible desservis et les échéances tenues.</translation>
    </message>
    <message>
      <source>Search time (s)</source>
      <translation>Temps de recherche (s)</translation>
    </message>
    <message>
      <source>Any time gives a valid plan, and more gives a better one. Reading and path finding come on top.</source>
      <translation>Toute durée donne un plan valide ; plus longue, un meilleur. La lecture et le calcul des trajets s'y ajoutent.</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>The published method is there for study and comparison. For an operation, use the best plan.</source>
      <translation>La méthode publiée sert à l'étude et à la comparaison. En opération, utilisez le meilleur plan.</translation>
    </message>
    <message>
      <source>Iterations, in place of the search time</source>
      <translation>Itérations, à la place du temps de recherche</translation>
    </message>
    <message>
      <source>Above 0, a fixed amount of search: the same seed then gives the same plan.</source>
      <translation>Au-dessus de 0, une quantité fixe de recherche : la même graine donne alors le même plan.</translation>
    </message>
    <message>
      <source>Another seed gives another search.</source>
      <translation>Une autre graine donne une autre recherche.</translation>
    </message>
    <message>
      <source>Published method: population</source>
      <translation>Méthode publiée : population</translation>
    </message>
    <message>
      <source>Individuals in each generation.</source>
      <translation>Individus par génération.</translation>
    </message>
    <message>
      <source>Published method: first mutation rate</source>
      <translation>Méthode publiée : taux de mutation initial</translation>
    </message>
    <message>
      <source>From 0 to 1; the paper's mu0.</source>
      <translation>De 0 à 1 ; le mu0 de l'article.</translation>
    </message>
    <message>
      <source>Published method: mutation decay</source>
      <translation>Méthode publiée : décroissance de la mutation</translation>
    </message>
    <message>
      <source>How fast that rate falls; the paper's alpha.</source>
      <translation>Vitesse à laquelle ce taux baisse ; l'alpha de l'article.</translation>
    </message>
    <message>
      <source>Published method: elite share</source>
      <translation>Méthode publiée : part d'élite</translation>
    </message>
    <message>
      <source>The best share of a generation lives on; 0 to 0.9.</source>
      <translation>La meilleure part d'une génération survit ; de 0 à 0,9.</translation>
    </message>
    <message>
      <source>Published method: samples for a leg</source>
      <translation>Méthode publiée : échantillons par tronçon</translation>
    </message>
    <message>
      <source>How long Informed-RRT* searches each leg.</source>
      <translation>Durée de recherche d'Informed-RRT* pour chaque tronçon.</translation>
    </message>
    <message>
      <source>Start time</source>
      <translation>Heure de début</translation>
    </message>
    <message>
      <source>The date and time of minute 0. Unset: now, or for a re-plan the start of the previous plan.</source>
      <translation>Date et heure de la minute 0. Non défini : maintenant ou, en replanification, le début du plan précédent.</translation>
    </message>
    <message>
      <source>CRS of the results</source>
      <translation>SCR des résultats</translation>
    </message>
    <message>
      <source>Unset: that of the incidents.</source>
      <translation>Non défini : celui des incidents.</translation>
    </message>
    <message>
      <source>Aircraft avoid damage too</source>
      <translation>Les aéronefs évitent aussi les dégâts</translation>
    </message>
    <message>
      <source>For smoke, fire or moving slopes. Otherwise aircraft fly over damage.</source>
      <translation>En cas de fumée, de feu ou de pentes instables. Sinon les aéronefs survolent les dégâts.</translation>
    </message>
    <message>
      <source>Follow road rules</source>
      <translation>Respecter les règles de circulation</translation>
    </message>
    <message>
      <source>Follows one-way streets, and keeps off footways and the like. Off: every line is a two-way road.</source>
      <translation>Respecte les sens uniques et évite les voies piétonnes et assimilées. Désactivé : chaque ligne est une route à double sens.</translation>
    </message>
    <message>
      <source>Use road speeds</source>
      <translation>Utiliser les vitesses des routes</translation>
    </message>
    <message>
      <source>Ground vehicles take the quickest way, no faster than each road allows.</source>
      <translation>Les véhicules terrestres prennent le chemin le plus rapide, sans dépasser ce que permet chaque route.</translation>
    </message>
    <message>
      <source>Road speed field (km/h)</source>
      <translation>Champ de vitesse de la route (km/h)</translation>
    </message>
    <message>
      <source>Used with road speeds. Unset: the speed limit, else a usual speed for the class of road.</source>
      <translation>Utilisé avec les vitesses des routes. Non défini : la limite de vitesse, sinon une vitesse usuelle pour la classe de route.</translation>
    </message>
    <message>
      <source>A vehicle stays at least this far from every obstacle.</source>
      <translation>Un véhicule reste au moins à cette distance de tout obstacle.</translation>
    </message>
    <message>
      <source>Cruise levels lie in this band, 15 m apart, above ground.</source>
      <translation>Les niveaux de croisière se situent dans cette plage, espacés de 15 m, au-dessus du sol.</translation>
    </message>
    <message>
      <source>These vehicles stay this far apart, except within 100 m of a base or launch site. 0: not planned.</source>
      <translation>Ces véhicules gardent cet écart, sauf à moins de 100 m d'une base ou d'un site de lancement. 0 : non planifié.</translation>
    </message>
    <message>
      <source>Ground clearance (m)</source>
      <translation>Marge de sécurité au sol (m)</translation>
    </message>
    <message>
      <source>Air clearance (m)</source>
      <translation>Marge de sécurité en vol (m)</translation>
    </message>
    <message>
      <source>Approach (m)</source>
      <translation>Approche (m)</translation>
    </message>
    <message>
      <source>The furthest that a vehicle may stop from an incident or base that it cannot reach itself.</source>
      <translation>Distance maximale à laquelle un véhicule peut s'arrêter d'un incident ou d'une base qu'il ne peut atteindre.</translation>
    </message>
    <message>
      <source>Longest walk through damage (m)</source>
      <translation>Marche maximale dans les dégâts (m)</translation>
    </message>
    <message>
      <source>At most this much of a walk may lie in damage. Unset: no limit, but a warning above 20 m.</source>
      <translation>Au plus cette longueur de la marche peut se trouver dans les dégâts. Non défini : pas de limite, mais un avertissement au-delà de 20 m.</translation>
    </message>
    <message>
      <source>Road gap to close (m)</source>
      <translation>Écart de route à combler (m)</translation>
    </message>
    <message>
      <source>The end of a road joins any other road this near to it.</source>
      <translation>L'extrémité d'une route rejoint toute autre route située à cette distance.</translation>
    </message>
    <message>
      <source>Air separation (m)</source>
      <translation>Séparation en vol (m)</translation>
    </message>
    <message>
      <source>Ground separation (m)</source>
      <translation>Séparation au sol (m)</translation>
    </message>
    <message>
      <source>Lowest cruise level (m)</source>
      <translation>Niveau de croisière le plus bas (m)</translation>
    </message>
    <message>
      <source>Highest cruise level (m)</source>
      <translation>Niveau de croisière le plus haut (m)</translation>
    </message>
    <message>
      <source>Time margin (s)</source>
      <translation>Marge de temps (s)</translation>
    </message>
    <message>
      <source>Vehicles stay apart even when one is this much early or late.</source>
      <translation>Les véhicules restent séparés même si l'un a cette avance ou ce retard.</translation>
    </message>
    <message>
      <source>Launch gap (s)</source>
      <translation>Intervalle entre décollages (s)</translation>
    </message>
    <message>
      <source>The least time between two drones that take off or land at one base or carrier.</source>
      <translation>Le délai minimal entre deux drones qui décollent ou atterrissent sur une même base ou un même porteur.</translation>
    </message>
    <message>
      <source>How many there are at each base. Not used with a fleet table.</source>
      <translation>Nombre à chaque base. Ignoré avec une table de flotte.</translation>
    </message>
    <message>
      <source>Drones at each base</source>
      <translation>Drones à chaque base</translation>
    </message>
    <message>
      <source>Ground vehicles at each base</source>
      <translation>Véhicules terrestres à chaque base</translation>
    </message>
    <message>
      <source>Constant speed while moving.</source>
      <translation>Vitesse constante en mouvement.</translation>
    </message>
    <message>
      <source>The longest trip, there and back. Leave a reserve.</source>
      <translation>La plus longue tournée, aller et retour. Gardez une réserve.</translation>
    </message>
    <message>
      <source>The most that one trip can carry.</source>
      <translation>Le maximum transportable en une tournée.</translation>
    </message>
    <message>
      <source>Drone speed (km/h)</source>
      <translation>Vitesse du drone (km/h)</translation>
    </message>
    <message>
      <source>Drone range (km)</source>
      <translation>Autonomie du drone (km)</translation>
    </message>
    <message>
      <source>Drone payload (kg)</source>
      <translation>Charge utile du drone (kg)</translation>
    </message>
    <message>
      <source>Ground vehicle speed (km/h)</source>
      <translation>Vitesse du véhicule terrestre (km/h)</translation>
    </message>
    <message>
      <source>Ground vehicle range (km)</source>
      <translation>Autonomie du véhicule terrestre (km)</translation>
    </message>
    <message>
      <source>Ground vehicle payload (kg)</source>
      <translation>Charge utile du véhicule terrestre (kg)</translation>
    </message>
    <message>
      <source>Drones that a ground vehicle carries</source>
      <translation>Drones transportés par un véhicule terrestre</translation>
    </message>
    <message>
      <source>How many drones of its base it can take to launch sites on a trip. 0 means none.</source>
      <translation>Combien de drones de sa base il peut emmener aux sites de lancement en une tournée. 0 signifie aucun.</translation>
    </message>
    <message>
      <source>0 means no limit.</source>
      <translation>0 signifie sans limite.</translation>
    </message>
    <message>
      <source>Time at base between trips. It restores range and payload.</source>
      <translation>Temps à la base entre deux tournées. Il rétablit l'autonomie et la charge utile.</translation>
    </message>
    <message>
      <source>Split heavy loads</source>
      <translation>Fractionner les charges lourdes</translation>
    </message>
    <message>
      <source>A load that is too heavy for every vehicle that can get there goes in as few parts as serve it.</source>
      <translation>Une charge trop lourde pour tous les véhicules qui peuvent s'y rendre est livrée en aussi peu de parties que possible.</translation>
    </message>
    <message>
      <source>Drone endurance (min)</source>
      <translation>Durée de vol du drone (min)</translation>
    </message>
    <message>
      <source>Minutes aloft on a full battery, with no load. Above 0, load, climbs, hovering and wind are counted.</source>
      <translation>Minutes en l'air avec une batterie pleine, à vide. Au-dessus de 0, la charge, les montées, le vol stationnaire et le vent sont comptés.</translation>
    </message>
    <message>
      <source>The least that is left on landing. Needs an endurance.</source>
      <translation>Le minimum restant à l'atterrissage. Nécessite une durée de vol.</translation>
    </message>
    <message>
      <source>Wind speed (m/s)</source>
      <translation>Vitesse du vent (m/s)</translation>
    </message>
    <message>
      <source>At cruise height. Needs an endurance.</source>
      <translation>À la hauteur de croisière. Nécessite une durée de vol.</translation>
    </message>
    <message>
      <source>Wind from (degrees)</source>
      <translation>Vent venant de (degrés)</translation>
    </message>
    <message>
      <source>Clockwise from true north: 270 is a west wind.</source>
      <translation>Dans le sens horaire depuis le nord vrai : 270 est un vent d'ouest.</translation>
    </message>
    <message>
      <source>{MAX_ALTITUDE}, {high:g} m, is below {MIN_ALTITUDE}, {low:g} m. Raise it, or lower the other.</source>
      <translation>{MAX_ALTITUDE}, {high:g} m est inférieur à {MIN_ALTITUDE}, {low:g} m. Augmentez l'un ou baissez l'autre.</translation>
    </message>
    <message>
      <source>{label} is {value}. Give it a number.</source>
      <translation>{label} vaut {value}. Donnez un nombre.</translation>
    </message>
    <message>
      <source>{label} is {value:g}. Give it a value above {limit:g}.</source>
      <translation>{label} vaut {value:g}. Donnez une valeur supérieure à {limit:g}.</translation>
    </message>
    <message>
      <source>{label} is {value:g}, which is too small to compute with. Enter the real figure.</source>
      <translation>{label} vaut {value:g}, ce qui est trop petit pour le calcul. Saisissez le chiffre réel.</translation>
    </message>
    <message>
      <source>{label} is {value:g}. Give it a value of {limit:g} or more.</source>
      <translation>{label} vaut {value:g}. Donnez une valeur de {limit:g} ou plus.</translation>
    </message>
    <message>
      <source>{label} is {value:g}. Give it a value of {limit:g} or less.</source>
      <translation>{label} vaut {value:g}. Donnez une valeur de {limit:g} ou moins.</translation>
    </message>
    <message>
      <source>Advised fleet</source>
      <translation>Flotte conseillée</translation>
    </message>
    <message>
      <source>Advised bases</source>
      <translation>Bases conseillées</translation>
    </message>
    <message>
      <source>These vehicles must be ready at these bases by minute {minute:.0f}: {vehicles}. Their way there is not planned or checked.</source>
      <translation>Ces véhicules doivent être prêts à ces bases à la minute {minute:.0f} : {vehicles}. Leur trajet pour s'y rendre n'est ni planifié ni vérifié.</translation>
    </message>
    <message>
      <source>Advice applied: {change}.</source>
      <translation>Conseil appliqué : {change}.</translation>
    </message>
    <message>
      <source>By the clock it is minute {now:g}, before the last update. Its minute {then:g} is used.</source>
      <translation>D'après l'horloge, c'est la minute {now:g}, avant la dernière mise à jour. Sa minute {then:g} est utilisée.</translation>
    </message>
    <message>
      <source>The present minute is {now:g}, by the clock.</source>
      <translation>La minute actuelle est {now:g}, d'après l'horloge.</translation>
    </message>
    <message>
      <source>{NOW_MIN} is {now:g}, and the last update was at minute {then:g}. Enter that or a later one, or restore an earlier version.</source>
      <translation>{NOW_MIN} vaut {now:g}, et la dernière mise à jour date de la minute {then:g}. Saisissez celle-ci ou une plus tardive, ou restaurez une version antérieure.</translation>
    </message>
    <message>
      <source>By the clock it is minute {now:.0f}, and the plan ended at minute {end:.0f}, so all its deliveries count as made. If they are not, restore the version before and enter the present minute.</source>
      <translation>D'après l'horloge, c'est la minute {now:.0f}, et le plan s'est terminé à la minute {end:.0f} : toutes ses livraisons comptent comme faites. Sinon, restaurez la version précédente et saisissez la minute actuelle.</translation>
    </message>
    <message>
      <source>The news of these versions no longer count. Give again those that still hold: {versions}</source>
      <translation>Les nouvelles de ces versions ne comptent plus. Redonnez celles qui restent valables : {versions}</translation>
    </message>
    <message>
      <source>Version {number} restored</source>
      <translation>Version {number} restaurée</translation>
    </message>
    <message>
      <source>New plan.</source>
      <translation>Nouveau plan.</translation>
    </message>
    <message>
      <source>{SPLIT_LOADS} stays on: an update can only switch it on.</source>
      <translation>{SPLIT_LOADS} reste activé : une mise à jour ne peut que l'activer.</translation>
    </message>
    <message>
      <source>"{layer}" gives no features, so it adds nothing. Check its filter and selection.</source>
      <translation>"{layer}" ne donne aucune entité, et n'ajoute donc rien. Vérifiez son filtre et sa sélection.</translation>
    </message>
    <message>
      <source>The obstacle outlines have slivers. Trying again with smoother, slightly wider ones.</source>
      <translation>Les contours des obstacles ont des micro-fragments. Nouvel essai avec des contours plus lisses et un peu plus larges.</translation>
    </message>
    <message>
      <source>The obstacle outlines are too tangled to plan round. Dissolve and simplify them, then run again.</source>
      <translation>Les contours des obstacles sont trop enchevêtrés. Regroupez-les, simplifiez-les, puis relancez.</translation>
    </message>
    <message>
      <source>The search has proved that no plan is better in incidents served, lateness and objective.</source>
      <translation>La recherche a prouvé qu'aucun plan n'est meilleur en incidents desservis, en retard et en objectif.</translation>
    </message>
    <message>
      <source>Trying launch sites for carried drones…</source>
      <translation>Essai de sites de lancement pour les drones transportés…</translation>
    </message>
    <message>
      <source>The genetic algorithm ran for {count} generations.</source>
      <translation>L'algorithme génétique a tourné pendant {count} générations.</translation>
    </message>
    <message>
      <source>Its trips ran out, so they were packed more tightly to serve more incidents.</source>
      <translation>Ses tournées étant épuisées, elles ont été resserrées pour desservir plus d'incidents.</translation>
    </message>
    <message>
      <source>CMA-ES took the distance from {before:.2f} to {after:.2f} km.</source>
      <translation>CMA-ES a ramené la distance de {before:.2f} à {after:.2f} km.</translation>
    </message>
    <message>
      <source>Informed-RRT* planned {sampled} legs. The exact path was taken for {not_found} that it did not find, {too_long} that would have broken the range or the battery, and {roads} on roads.</source>
      <translation>Informed-RRT* a planifié {sampled} tronçons. Le chemin exact a été pris pour {not_found} qu'il n'a pas trouvés, {too_long} qui auraient dépassé l'autonomie ou la batterie, et {roads} sur route.</translation>
    </message>
    <message>
      <source>No safe plan yet. {problem}</source>
      <translation>Pas encore de plan sûr. {problem}</translation>
    </message>
    <message>
      <source>No way on was found that is safe and keeps apart from the other vehicles.</source>
      <translation>Aucun chemin sûr et à l'écart des autres véhicules n'a été trouvé.</translation>
    </message>
    <message>
      <source>The published method knows no rules of the clock, so the planner's own search is used.</source>
      <translation>La méthode publiée ne connaît pas de règles horaires ; la recherche propre au planificateur est donc utilisée.</translation>
    </message>
    <message>
      <source>A drone under way could not keep to the times of {zones}, so this plan keeps out of there all day. Plan again once the drones are down.</source>
      <translation>Un drone en vol ne pouvait pas respecter les horaires de {zones} ; ce plan évite donc cet endroit toute la journée. Planifiez à nouveau une fois les drones posés.</translation>
    </message>
    <message>
      <source>No safe plan let these vehicles finish their trips, so they return first: {vehicles}.</source>
      <translation>Aucun plan sûr ne permettait à ces véhicules de finir leur trajet ; ils rentrent donc d'abord : {vehicles}.</translation>
    </message>
    <message>
      <source>No safe plan was found for these vehicles, so they get no new trips this time: {vehicles}.</source>
      <translation>Aucun plan sûr n'a été trouvé pour ces véhicules ; ils n'ont donc pas de nouveau trajet cette fois : {vehicles}.</translation>
    </message>
    <message>
      <source>{vehicle} has {left:.0%} of its battery left, and the way home takes {needed:.0%}. Its reserve is {reserve:g} %. Its pilot must decide where to land.</source>
      <translation>Il reste {left:.0%} de batterie à {vehicle}, et le retour en prend {needed:.0%}. Sa réserve est de {reserve:g} %. Son pilote doit décider où atterrir.</translation>
    </message>
    <message>
      <source>{incident} is new in the plan and goes to {now}.</source>
      <translation>{incident} est nouveau dans le plan et revient à {now}.</translation>
    </message>
    <message>
      <source>{incident} moves from {was} to {now}.</source>
      <translation>{incident} passe de {was} à {now}.</translation>
    </message>
    <message>
      <source>{incident} is taken from {was} and can no longer be served.</source>
      <translation>{incident} est retiré à {was} et ne peut plus être desservi.</translation>
    </message>
    <message>
      <source>{incident} is cancelled and taken from {was}.</source>
      <translation>{incident} est annulé et retiré à {was}.</translation>
    </message>
    <message>
      <source>{parameter} names "{name}", which is no vehicle of the plan or the fleet. Choose from: {known}.</source>
      <translation>{parameter} nomme « {name} », qui n'est un véhicule ni du plan ni de la flotte. Choisissez parmi : {known}.</translation>
    </message>
    <message>
      <source>These incidents have the id of one that was served at another place, so they count as new: {incidents}. Give each incident an id of its own that does not change.</source>
      <translation>Ces incidents portent l'id d'un autre desservi ailleurs ; ils comptent donc comme nouveaux : {incidents}. Donnez à chaque incident un id propre et stable.</translation>
    </message>
    <message>
      <source>{incident} cannot be assigned to {vehicle}, which is out of service. Choose another vehicle.</source>
      <translation>{incident} ne peut pas être attribué à {vehicle}, qui est hors service. Choisissez un autre véhicule.</translation>
    </message>
    <message>
      <source>{incident} is cancelled, so it cannot be assigned. Give it as a new incident with a new id.</source>
      <translation>{incident} est annulé, et ne peut donc pas être attribué. Donnez-le comme nouvel incident, avec un nouvel identifiant.</translation>
    </message>
    <message>
      <source>By the plan, {incidents} has been reached already. If that delivery was not made, mark it failed.</source>
      <translation>D'après le plan, {incidents} a déjà été atteint. Si cette livraison n'a pas eu lieu, marquez-la comme échouée.</translation>
    </message>
    <message>
      <source>The vehicle that was assigned to {incidents} is out of service, so any other may go.</source>
      <translation>Le véhicule attribué à {incidents} est hors service : tout autre peut donc y aller.</translation>
    </message>
    <message>
      <source>{parameter} names "{name}", which is no incident of the operation. Check its id.</source>
      <translation>{parameter} nomme "{name}", qui n'est pas un incident de l'opération. Vérifiez son identifiant.</translation>
    </message>
    <message>
      <source>{NOW_MIN} is {now:g}, and the previous plan was made at minute {then:g}. Enter the present minute.</source>
      <translation>{NOW_MIN} vaut {now:g}, et le plan précédent a été fait à la minute {then:g}. Saisissez la minute actuelle.</translation>
    </message>
    <message>
      <source>{vehicle} is under way, but the fleet has no such "{type}" of {speed:g} km/h at base {base}. Give the fleet and bases of the previous plan, or name it in {LOST}.</source>
      <translation>{vehicle} est en route, mais la flotte n'a pas de tel « {type} » à {speed:g} km/h à la base {base}. Fournissez la flotte et les bases du plan précédent, ou indiquez-le dans {LOST}.</translation>
    </message>
    <message>
      <source>{vehicle} is in the air, and only one of its plan and this run gives it an endurance. Give endurance_min or {UAV_ENDURANCE} as for the previous plan, or re-plan when it has landed.</source>
      <translation>{vehicle} est en vol, et seul son plan ou seule cette exécution lui donne une endurance. Indiquez endurance_min ou {UAV_ENDURANCE} comme pour le plan précédent, ou replanifiez après son atterrissage.</translation>
    </message>
    <message>
      <source>{vehicle} is in the air, and its plan was made for other ground heights, so its height cannot be told. Give {DEM} as for the previous plan, or re-plan when it has landed.</source>
      <translation>{vehicle} est en vol, et son plan a été fait pour d'autres altitudes du sol : sa hauteur est donc inconnue. Fournissez le {DEM} comme pour le plan précédent, ou replanifiez après son atterrissage.</translation>
    </message>
    <message>
      <source>{vehicle} is taken to have taken off {minutes:g} min late. If it lost that time in the air, its battery is lower than the plan says: ask its pilot.</source>
      <translation>On suppose que {vehicle} a décollé avec {minutes:g} min de retard. S'il a perdu ce temps en vol, sa batterie est plus basse que ne l'indique le plan : demandez à son pilote.</translation>
    </message>
    <message>
      <source>By the plan, nobody has reached {incidents} yet, so that delivery is still to be made.</source>
      <translation>D'après le plan, personne n'a encore atteint {incidents} : cette livraison reste donc à faire.</translation>
    </message>
    <message>
      <source>{FAILED} names "{name}", which is no incident. Check its id.</source>
      <translation>{FAILED} désigne « {name} », qui n'est pas un incident. Vérifiez son identifiant.</translation>
    </message>
    <message>
      <source>{vehicle} has no safe way back to {carrier}. Its pilot must decide where to land.</source>
      <translation>{vehicle} n'a pas de chemin sûr pour revenir à {carrier}. Son pilote doit décider où atterrir.</translation>
    </message>
    <message>
      <source>There is no safe way out of {hazard}.</source>
      <translation>Il n'y a pas de sortie sûre de {hazard}.</translation>
    </message>
    <message>
      <source>The launch site is too near {hazard}, and drones are still in the air.</source>
      <translation>Le site de lancement est trop près de {hazard}, et des drones sont encore en vol.</translation>
    </message>
    <message>
      <source>This place is off the open roads, or outside the area.</source>
      <translation>Cet endroit est hors des routes ouvertes ou de la zone.</translation>
    </message>
    <message>
      <source>The way back is blocked by {hazard}, and there is no other.</source>
      <translation>Le chemin du retour est coupé par {hazard}, et il n'y en a pas d'autre.</translation>
    </message>
    <message>
      <source>Every way back is blocked.</source>
      <translation>Tous les chemins du retour sont coupés.</translation>
    </message>
    <message>
      <source>The way back is {length:.1f} km, and the range left is {left:.1f} km.</source>
      <translation>Le retour fait {length:.1f} km, et il reste {left:.1f} km d'autonomie.</translation>
    </message>
    <message>
      <source>The way back takes {needed:.0%} of the battery, and {left:.0%} is left with the reserve.</source>
      <translation>Le retour prend {needed:.0%} de la batterie, et il reste {left:.0%} avec la réserve.</translation>
    </message>
    <message>
      <source>Stay at the base.</source>
      <translation>Restez à la base.</translation>
    </message>
    <message>
      <source>Your stop at {incident} ends now, unfinished.</source>
      <translation>Votre arrêt à {incident} s'arrête maintenant, inachevé.</translation>
    </message>
    <message>
      <source>New for you: {incidents}.</source>
      <translation>Nouveau pour vous : {incidents}.</translation>
    </message>
    <message>
      <source>You bring one part less to {incidents}.</source>
      <translation>Vous apportez une part de moins à {incidents}.</translation>
    </message>
    <message>
      <source>Do not go to {incidents}: nobody can serve that now.</source>
      <translation>N'allez pas à {incidents} : personne ne peut le desservir maintenant.</translation>
    </message>
    <message>
      <source>Do not go to {incidents}: another crew goes.</source>
      <translation>N'allez pas à {incidents} : une autre équipe y va.</translation>
    </message>
    <message>
      <source>Do not go to {incidents}: that is cancelled.</source>
      <translation>N'allez pas à {incidents} : c'est annulé.</translation>
    </message>
    <message>
      <source>Trip {trip} now leaves at {time}.</source>
      <translation>Le trajet {trip} part désormais à {time}.</translation>
    </message>
    <message>
      <source>Keep to trip {trip} as planned.</source>
      <translation>Faites le trajet {trip} comme prévu.</translation>
    </message>
    <message>
      <source>Your later trips have changed: see the new sheet.</source>
      <translation>Vos trajets suivants ont changé : voyez la nouvelle fiche.</translation>
    </message>
    <message>
      <source>You have no later trips.</source>
      <translation>Vous n'avez pas d'autre trajet ensuite.</translation>
    </message>
    <message>
      <source>Trip {trip}: load {load:g} kg, leave at {time} for {stops}.</source>
      <translation>Trajet {trip} : chargez {load:g} kg, partez à {time} pour {stops}.</translation>
    </message>
    <message>
      <source>Trip {trip} takes another way: follow the new sheet or mission.</source>
      <translation>Le trajet {trip} prend un autre chemin : suivez la nouvelle fiche ou mission.</translation>
    </message>
    <message>
      <source>Bring {load:g} kg to {incident}.</source>
      <translation>Apportez {load:g} kg à {incident}.</translation>
    </message>
    <message>
      <source>Fly at {height:g} m above the ground.</source>
      <translation>Volez à {height:g} m au-dessus du sol.</translation>
    </message>
    <message>
      <source>Trip {trip} has new times, and ends at {time}: follow the new sheet or mission.</source>
      <translation>Le trajet {trip} a de nouveaux horaires et finit à {time} : suivez la nouvelle fiche ou mission.</translation>
    </message>
    <message>
      <source>Stay parked until every drone is back. Go on to {stops} after that, then return.</source>
      <translation>Restez stationné jusqu'au retour de tous les drones. Allez ensuite à {stops}, puis rentrez.</translation>
    </message>
    <message>
      <source>Stay parked until every drone is back, then return.</source>
      <translation>Restez stationné jusqu'au retour de tous les drones, puis rentrez.</translation>
    </message>
    <message>
      <source>After the wait, go to {stops}, then return.</source>
      <translation>Après l'attente, allez à {stops}, puis rentrez.</translation>
    </message>
    <message>
      <source>After the wait, return.</source>
      <translation>Après l'attente, rentrez.</translation>
    </message>
    <message>
      <source>Go to {stops}, then return.</source>
      <translation>Allez à {stops}, puis rentrez.</translation>
    </message>
    <message>
      <source>Return, with no more stops.</source>
      <translation>Rentrez, sans autre arrêt.</translation>
    </message>
    <message>
      <source>launch site {site}</source>
      <translation>le site de lancement {site}</translation>
    </message>
    <message>
      <source>{names} and {count} more on the new sheet</source>
      <translation>{names} et {count} autres sur la nouvelle fiche</translation>
    </message>
    <message>
      <source>Your carrier {carrier} is out of service.</source>
      <translation>Votre porteur {carrier} est hors service.</translation>
    </message>
    <message>
      <source>Your carrier {carrier} is stranded.</source>
      <translation>Votre porteur {carrier} est bloqué.</translation>
    </message>
    <message>
      <source>Land on it at {time}, and wait there to be recovered.</source>
      <translation>Posez-vous dessus à {time} et attendez-y d'être récupéré.</translation>
    </message>
    <message>
      <source>Do not return to the launch site: land at base {base} at {time}, by the new mission.</source>
      <translation>Ne retournez pas au site de lancement : posez-vous à la base {base} à {time}, selon la nouvelle mission.</translation>
    </message>
    <message>
      <source>You are on board. Do not take off, and wait to be recovered.</source>
      <translation>Vous êtes à bord. Ne décollez pas et attendez d'être récupéré.</translation>
    </message>
    <message>
      <source>{vehicle} is in the air, and lands on your vehicle at {time}.</source>
      <translation>{vehicle} est en vol et se pose sur votre véhicule à {time}.</translation>
    </message>
    <message>
      <source>You have no more flights. Stay on board {carrier}, which is back at the base at {time}.</source>
      <translation>Vous n'avez plus de vol. Restez à bord de {carrier}, qui rentre à la base à {time}.</translation>
    </message>
    <message>
      <source>Trip {trip} now starts from base {base}, and not from a carrier.</source>
      <translation>Le trajet {trip} part désormais de la base {base}, et non d'un porteur.</translation>
    </message>
    <message>
      <source>Trip {trip} starts from {carrier}, at its launch site {site}.</source>
      <translation>Le trajet {trip} part de {carrier}, sur son site de lancement {site}.</translation>
    </message>
    <message>
      <source>The launch site of trip {trip} has moved by {metres:.0f} m: use the new sheet and mission.</source>
      <translation>Le site de lancement du trajet {trip} a été déplacé de {metres:.0f} m : utilisez la nouvelle fiche et la nouvelle mission.</translation>
    </message>
    <message>
      <source>Be on board {carrier} by {time}.</source>
      <translation>Soyez à bord de {carrier} avant {time}.</translation>
    </message>
    <message>
      <source>Trip {trip}: have {drones} on board.</source>
      <translation>Trajet {trip} : ayez {drones} à bord.</translation>
    </message>
    <message>
      <source>Trip {trip}: carry no drones.</source>
      <translation>Trajet {trip} : ne transportez aucun drone.</translation>
    </message>
    <message>
      <source>Trip {trip}: stay parked at launch site {site} until {time}, for {drones}.</source>
      <translation>Trajet {trip} : restez stationné au site de lancement {site} jusqu'à {time}, pour {drones}.</translation>
    </message>
    <message>
      <source>Trip {trip}: launch site {site} is new, see the sheet. Park there until {time}, for {drones}.</source>
      <translation>Trajet {trip} : le site de lancement {site} est nouveau, voir la fiche. Stationnez-y jusqu'à {time}, pour {drones}.</translation>
    </message>
    <message>
      <source>Your old route meets {hazard}.</source>
      <translation>Votre ancien itinéraire rencontre {hazard}.</translation>
    </message>
    <message>
      <source>Your old route uses a road that is now closed.</source>
      <translation>Votre ancien itinéraire prend une route désormais fermée.</translation>
    </message>
    <message>
      <source>Your old height is no longer safe.</source>
      <translation>Votre ancienne hauteur n'est plus sûre.</translation>
    </message>
    <message>
      <source>Your old route leaves the area.</source>
      <translation>Votre ancien itinéraire sort de la zone.</translation>
    </message>
    <message>
      <source>Your old route is beyond your range.</source>
      <translation>Votre ancien itinéraire dépasse votre autonomie.</translation>
    </message>
    <message>
      <source>Your battery would not last for your old route.</source>
      <translation>Votre batterie ne suffirait pas pour l'ancien itinéraire.</translation>
    </message>
    <message>
      <source>Your old load is too heavy.</source>
      <translation>Votre ancienne charge est trop lourde.</translation>
    </message>
    <message>
      <source>The wind is too strong.</source>
      <translation>Le vent est trop fort.</translation>
    </message>
    <message>
      <source>Your old times bring you to a stop too soon.</source>
      <translation>Vos anciens horaires vous amènent trop tôt à un arrêt.</translation>
    </message>
    <message>
      <source>Your old route does not fit the hours of duty.</source>
      <translation>Votre ancien itinéraire ne tient pas dans les heures de service.</translation>
    </message>
    <message>
      <source>Your old route would be flown in the dark.</source>
      <translation>Votre ancien itinéraire vous ferait voler de nuit.</translation>
    </message>
    <message>
      <source>Your old times leave you without a pilot.</source>
      <translation>Vos anciens horaires vous laissent sans pilote.</translation>
    </message>
    <message>
      <source>The old walk to {incident} now crosses {hazard}.</source>
      <translation>L'ancien chemin à pied vers {incident} traverse maintenant {hazard}.</translation>
    </message>
    <message>
      <source>Your old times bring you too near {vehicle}.</source>
      <translation>Vos anciens horaires vous amènent trop près de {vehicle}.</translation>
    </message>
    <message>
      <source>{incident} (part {part} of {parts})</source>
      <translation>{incident} (partie {part} sur {parts})</translation>
    </message>
    <message>
      <source>{zone} (in force {times})</source>
      <translation>{zone} (en vigueur {times})</translation>
    </message>
    <message>
      <source>{zone} was in force {times}.</source>
      <translation>{zone} était en vigueur {times}.</translation>
    </message>
    <message>
      <source>{zone} is in force {times}.</source>
      <translation>{zone} est en vigueur {times}.</translation>
    </message>
    <message>
      <source>Keep out of it {times}.</source>
      <translation>Restez hors de cette zone {times}.</translation>
    </message>
    <message>
      <source>This trip is in it between {start} and {end}.</source>
      <translation>Cette tournée s'y trouve entre {start} et {end}.</translation>
    </message>
    <message>
      <source>This trip stays clear of it.</source>
      <translation>Cette tournée en reste à l'écart.</translation>
    </message>
    <message>
      <source>until {end}</source>
      <translation>jusqu'à {end}</translation>
    </message>
    <message>
      <source>from {start} on</source>
      <translation>à partir de {start}</translation>
    </message>
    <message>
      <source>from {start} to {end}</source>
      <translation>de {start} à {end}</translation>
    </message>
    <message>
      <source>No plan for these incidents can have its last vehicle back before minute {bound:.1f}.</source>
      <translation>Dans aucun plan pour ces incidents, le dernier véhicule ne peut être de retour avant la minute {bound:.1f}.</translation>
    </message>
    <message>
      <source>No plan for these incidents can cover less than {bound:.1f} km.</source>
      <translation>Aucun plan pour ces incidents ne peut parcourir moins de {bound:.1f} km.</translation>
    </message>
    <message>
      <source>No plan for these incidents can have a mean arrival, weighted by priority, before minute {bound:.1f}.</source>
      <translation>Aucun plan pour ces incidents ne peut avoir une arrivée moyenne, pondérée par priorité, avant la minute {bound:.1f}.</translation>
    </message>
    <message>
      <source>No plan for these incidents can use less than {bound:.1f} Wh.</source>
      <translation>Aucun plan pour ces incidents ne peut consommer moins de {bound:.1f} Wh.</translation>
    </message>
    <message>
      <source>So this plan is at most {gap:.1%} from optimal.</source>
      <translation>Ce plan est donc au plus à {gap:.1%} de l'optimum.</translation>
    </message>
    <message>
      <source>No close proof was found of how good this plan is. That does not mean that the plan is poor.</source>
      <translation>Aucune preuve précise de la qualité de ce plan n'a été trouvée. Cela ne signifie pas que le plan est mauvais.</translation>
    </message>
    <message>
      <source>{vehicle} is lost. Its last position was latitude {lat:.6f}, longitude {lon:.6f}.</source>
      <translation>{vehicle} est perdu. Sa dernière position était latitude {lat:.6f}, longitude {lon:.6f}.</translation>
    </message>
    <message>
      <source>{vehicle} is stranded at latitude {lat:.6f}, longitude {lon:.6f}. Recover it there.</source>
      <translation>{vehicle} est bloqué à la latitude {lat:.6f}, longitude {lon:.6f}. Récupérez-le sur place.</translation>
    </message>
    <message>
      <source>{vehicle} is stranded at latitude {lat:.6f}, longitude {lon:.6f}. Land and recover it there.</source>
      <translation>{vehicle} est bloqué à la latitude {lat:.6f}, longitude {lon:.6f}. Posez-le et récupérez-le sur place.</translation>
    </message>
    <message>
      <source>{vehicle} is lost. It was at its base.</source>
      <translation>{vehicle} est perdu. Il était à sa base.</translation>
    </message>
    <message>
      <source>{vehicle} is lost. It was on board {carrier}.</source>
      <translation>{vehicle} est perdu. Il était à bord de {carrier}.</translation>
    </message>
    <message>
      <source>Priority {priority}: served {served} of {total}.</source>
      <translation>Priorité {priority} : {served} desservis sur {total}.</translation>
    </message>
    <message>
      <source>The first is reached at minute {first:.1f}, half by {half:.1f} and the last at {last:.1f}.</source>
      <translation>Le premier est atteint à la minute {first:.1f}, la moitié à {half:.1f} et le dernier à {last:.1f}.</translation>
    </message>
    <message>
      <source>Priority 1 and not served, {count} in all: {incidents}.</source>
      <translation>De priorité 1 et non desservis, {count} en tout : {incidents}.</translation>
    </message>
    <message>
      <source>Stops that leave a walk of over {limit:g} m through damage, {count} in all: {incidents}. To forbid that, set {MAX_DAMAGE_WALK}.</source>
      <translation>Arrêts qui laissent plus de {limit:g} m de marche dans les dégâts, {count} en tout : {incidents}. Pour l'interdire, définissez {MAX_DAMAGE_WALK}.</translation>
    </message>
    <message>
      <source>There is no road layer, so ground vehicles cross {distance:.1f} km of open country, through any river, cliff or building that is not given as an obstacle. Give {ROADS} to keep them on roads.</source>
      <translation>Il n'y a pas de couche de routes : les véhicules terrestres parcourent {distance:.1f} km hors route, à travers toute rivière, falaise ou tout bâtiment qui n'est pas donné comme obstacle. Fournissez {ROADS} pour qu'ils y restent.</translation>
    </message>
    <message>
      <source>The drones have no endurance, so hovering, climbing, load and wind are not counted. The longest time aloft is {minutes:.1f} min ({vehicle}, trip {trip}). To plan by battery, give endurance_min or {UAV_ENDURANCE}.</source>
      <translation>Les drones n'ont pas d'endurance : le vol stationnaire, la montée, la charge et le vent ne sont donc pas comptés. Le plus long temps en l'air est de {minutes:.1f} min ({vehicle}, sortie {trip}). Pour planifier selon la batterie, indiquez endurance_min ou {UAV_ENDURANCE}.</translation>
    </message>
    <message>
      <source>Served {served} of {total} incidents. Last vehicle back after {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh.</source>
      <translation>{served} incidents desservis sur {total}. Dernier véhicule de retour après {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh.</translation>
    </message>
    <message>
      <source>The least battery on landing is {left:.0f} % ({vehicle}, trip {trip}).</source>
      <translation>La plus faible batterie à l'atterrissage est de {left:.0f} % ({vehicle}, sortie {trip}).</translation>
    </message>
    <message>
      <source>{vehicle} (base {base}): trips {trips}, stops {stops}, {load:g} kg, {distance:.1f} km, ends at minute {end:.1f}</source>
      <translation>{vehicle} (base {base}) : tournées {trips}, arrêts {stops}, {load:g} kg, {distance:.1f} km, finit à la minute {end:.1f}</translation>
    </message>
    <message>
      <source>Reached after their deadline: {incidents}.</source>
      <translation>Atteints après leur échéance : {incidents}.</translation>
    </message>
    <message>
      <source>Unserved, {reason} ({code}), {count} in all: {incidents}.</source>
      <translation>Non desservis, {reason} ({code}), {count} en tout : {incidents}.</translation>
    </message>
    <message>
      <source>The plan cannot be drawn in {TARGET_CRS}. Choose a CRS that covers the operation.</source>
      <translation>Le plan ne peut pas être tracé dans {TARGET_CRS}. Choisissez un SCR qui couvre l'opération.</translation>
    </message>
    <message>
      <source>These incidents get their load in parts, with the number of parts: {incidents}.</source>
      <translation>Ces incidents reçoivent leur charge en parties, avec le nombre de parties : {incidents}.</translation>
    </message>
    <message>
      <source>These incidents have had only a part of their load, and count as unserved: {incidents}.</source>
      <translation>Ces incidents n'ont reçu qu'une partie de leur charge et comptent comme non desservis : {incidents}.</translation>
    </message>
    <message>
      <source>{carrier} carries {riders}. Launch sites: {sites}. Sorties: {sorties}.</source>
      <translation>{carrier} transporte {riders}. Sites de lancement : {sites}. Vols : {sorties}.</translation>
    </message>
    <message>
      <source>Launch sites are chosen from the map alone: the crew must check for slopes, wires and trees. The weight of the drones is not counted in a carrier's payload.</source>
      <translation>Les sites de lancement sont choisis d'après la carte seule : l'équipe doit vérifier les pentes, les câbles et les arbres. Le poids des drones n'est pas compté dans la charge utile du porteur.</translation>
    </message>
    <message>
      <source>Carrying drones was allowed, but the search found no gain in it. Every drone starts from its base.</source>
      <translation>Le transport de drones était permis, mais la recherche n'y a trouvé aucun gain. Chaque drone part de sa base.</translation>
    </message>
    <message>
      <source>These drones are on board, and out of service with it: {drones}.</source>
      <translation>Ces drones sont à bord, et hors service avec lui : {drones}.</translation>
    </message>
    <message>
      <source>Drones queue at base {base}: {count} take-offs and landings, {gap:g} s apart, fill {share:.0%} of the time. The plan may be much longer for it. Spread the drones over more bases, or lower {LAUNCH_GAP}.</source>
      <translation>Les drones font la queue à la base {base} : {count} décollages et atterrissages, espacés de {gap:g} s, occupent {share:.0%} du temps. Le plan peut en être très allongé. Répartissez les drones sur plus de bases ou réduisez {LAUNCH_GAP}.</translation>
    </message>
    <message>
      <source>These vehicles stay idle: {vehicles}. Run "What would help most" (rescueplanner:advise) to see whether they would do more elsewhere.</source>
      <translation>Ces véhicules restent inactifs : {vehicles}. Lancez « Ce qui aiderait le plus » (rescueplanner:advise) pour voir s'ils feraient plus ailleurs.</translation>
    </message>
    <message>
      <source>{vehicles} at base {base}</source>
      <translation>{vehicles} à la base {base}</translation>
    </message>
    <message>
      <source>Some incidents are too heavy or out of range, and this plan does not use: {options}. "What would help most" (rescueplanner:advise) tries that, and forward bases too.</source>
      <translation>Certains incidents sont trop lourds ou hors de portée, et ce plan n'utilise pas : {options}. « Ce qui aiderait le plus » (rescueplanner:advise) l'essaie, ainsi que des bases avancées.</translation>
    </message>
    <message>
      <source>Be back by {time}, when your hours end.</source>
      <translation>Soyez de retour au plus tard à {time}, fin de votre service.</translation>
    </message>
    <message>
      <source>Land by sunset, at {time}.</source>
      <translation>Atterrissez avant le coucher du soleil, qui est à {time}.</translation>
    </message>
    <message>
      <source>Do not arrive at {incident} before {time}.</source>
      <translation>N'arrivez pas à {incident} avant {time}.</translation>
    </message>
    <message>
      <source>Keep out of {zone} until {time}.</source>
      <translation>Restez hors de {zone} jusqu'à {time}.</translation>
    </message>
    <message>
      <source>Your hours begin at {time}.</source>
      <translation>Votre service commence à {time}.</translation>
    </message>
    <message>
      <source>Sunrise is at {time}.</source>
      <translation>Le soleil se lève à {time}.</translation>
    </message>
    <message>
      <source>No pilot is free until {vehicle} has landed.</source>
      <translation>Aucun pilote n'est libre avant l'atterrissage de {vehicle}.</translation>
    </message>
    <message>
      <source>The times leave out the walks from the stops to the incidents and back. At {speed:g} km/h, those add up to {minutes:.1f} min to a trip ({vehicle}, trip {trip}). To count them, set {WALK_SPEED}.</source>
      <translation>Les horaires ne comptent pas la marche des arrêts aux incidents et le retour. À {speed:g} km/h, elle ajoute jusqu'à {minutes:.1f} min à une tournée ({vehicle}, tournée {trip}). Pour la compter, définissez {WALK_SPEED}.</translation>
    </message>
    <message>
      <source>Daylight at base {base} ({zone}): {times}</source>
      <translation>Jour à la base {base} ({zone}) : {times}</translation>
    </message>
    <message>
      <source>it is polar night, so no drone flies unless you turn off {DAYLIGHT_ONLY}.</source>
      <translation>c'est la nuit polaire, aucun drone ne vole donc, sauf si vous désactivez {DAYLIGHT_ONLY}.</translation>
    </message>
    <message>
      <source>it is dark, so drones wait for sunrise at {sunrise}. Sunset is at {sunset}.</source>
      <translation>il fait nuit, les drones attendent donc le lever du soleil, à {sunrise}. Il se couche à {sunset}.</translation>
    </message>
    <message>
      <source>the sun does not set within a day.</source>
      <translation>le soleil ne se couche pas dans les 24 heures.</translation>
    </message>
    <message>
      <source>drones may fly from {now} until sunset at {sunset}.</source>
      <translation>les drones peuvent voler de {now} au coucher du soleil, à {sunset}.</translation>
    </message>
    <message>
      <source>These vehicles are outside their hours all through the plan: {vehicles}.</source>
      <translation>Ces véhicules sont hors de leurs heures de service pendant tout le plan : {vehicles}.</translation>
    </message>
    <message>
      <source>These drones have no daylight within their hours and the time of the plan: {vehicles}.</source>
      <translation>Ces drones n'ont pas de jour pendant leurs heures de service et la durée du plan : {vehicles}.</translation>
    </message>
    <message>
      <source>These drones stay idle, and other drones take up all the pilots of their base: {vehicles}.</source>
      <translation>Ces drones restent inactifs, et d'autres drones occupent tous les pilotes de leur base : {vehicles}.</translation>
    </message>
    <message>
      <source>Back away from {hazard} now: {metres} m, the way you came.</source>
      <translation>Éloignez-vous de {hazard} maintenant : reculez de {metres} m par où vous êtes venu.</translation>
    </message>
    <message>
      <source>Drive on now, {metres} m away from {hazard}.</source>
      <translation>Avancez maintenant de {metres} m, pour vous éloigner de {hazard}.</translation>
    </message>
    <message>
      <source>Fly away from {hazard} now: climb {climb:.0f} m, then {metres} m on track {track:03.0f}° true.</source>
      <translation>Éloignez-vous de {hazard} maintenant : montez de {climb:.0f} m, puis {metres} m sur la route vraie {track:03.0f}°.</translation>
    </message>
    <message>
      <source>Fly away from {hazard} now: {metres} m on track {track:03.0f}° true.</source>
      <translation>Éloignez-vous de {hazard} maintenant : {metres} m sur la route vraie {track:03.0f}°.</translation>
    </message>
    <message>
      <source>Do not drive any further. Keep yourself safe, and wait to be recovered.</source>
      <translation>Ne roulez pas plus loin. Mettez-vous en sécurité, et attendez d'être récupéré.</translation>
    </message>
    <message>
      <source>Then land on the nearest safe ground, and wait to be recovered.</source>
      <translation>Posez-vous ensuite sur le terrain sûr le plus proche, et attendez d'être récupéré.</translation>
    </message>
    <message>
      <source>Land now on the nearest safe ground, and wait to be recovered.</source>
      <translation>Posez-vous maintenant sur le terrain sûr le plus proche, et attendez d'être récupéré.</translation>
    </message>
    <message>
      <source>Read the new sheet before you walk.</source>
      <translation>Lisez la nouvelle fiche avant de partir à pied.</translation>
    </message>
    <message>
      <source>Do not start trip {trip} by the old sheet or mission.</source>
      <translation>Ne commencez pas le trajet {trip} avec l'ancienne fiche ou mission.</translation>
    </message>
    <message>
      <source>Turn now to track {track:03.0f}° true, and follow the new mission.</source>
      <translation>Virez maintenant sur la route vraie {track:03.0f}°, et suivez la nouvelle mission.</translation>
    </message>
    <message>
      <source>Turn round now, and follow the new sheet.</source>
      <translation>Faites demi-tour maintenant, et suivez la nouvelle fiche.</translation>
    </message>
    <message>
      <source>Change to the new sheet or mission now.</source>
      <translation>Passez maintenant à la nouvelle fiche ou mission.</translation>
    </message>
    <message>
      <source>Hold where you are until {time}.</source>
      <translation>Maintenez votre position jusqu'à {time}.</translation>
    </message>
    <message>
      <source>Wait where you are until {time}.</source>
      <translation>Attendez sur place jusqu'à {time}.</translation>
    </message>
    <message>
      <source>Your wait is over.</source>
      <translation>Votre attente est terminée.</translation>
    </message>
    <message>
      <source>More times to keep are on the new sheet.</source>
      <translation>D'autres horaires à respecter figurent sur la nouvelle fiche.</translation>
    </message>
    <message>
      <source>Wait at {incident} until {time}.</source>
      <translation>Attendez à {incident} jusqu'à {time}.</translation>
    </message>
    <message>
      <source>Wait on the way from {start} to {end}.</source>
      <translation>Attendez en chemin de {start} à {end}.</translation>
    </message>
    <message>
      <source>You no longer wait at {incident}: leave it at {time}.</source>
      <translation>Vous n'attendez plus à {incident} : repartez à {time}.</translation>
    </message>
    <message>
      <source>No access</source>
      <translation>Inaccessible</translation>
    </message>
    <message>
      <source>Out of range</source>
      <translation>Hors de portée</translation>
    </message>
    <message>
      <source>Too heavy</source>
      <translation>Trop lourd</translation>
    </message>
    <message>
      <source>No vehicle of its kind</source>
      <translation>Aucun véhicule de sa catégorie</translation>
    </message>
    <message>
      <source>Fleet full</source>
      <translation>Flotte saturée</translation>
    </message>
    <message>
      <source>Bad input</source>
      <translation>Données incorrectes</translation>
    </message>
    <message>
      <source>Out of time</source>
      <translation>Temps insuffisant</translation>
    </message>
    <message>
      <source>{OBSTACLES} is {count}, and so many do not fit the square. Lower it.</source>
      <translation>{OBSTACLES} vaut {count}, et autant ne tiennent pas dans le carré. Réduisez-le.</translation>
    </message>
    <message>
      <source>Separation: {count} conflicts resolved by levels and waiting. Vehicles end their days {wait:.1f} min later in all, and the last vehicle is back {added:.1f} min later.</source>
      <translation>Séparation : {count} conflits résolus par des niveaux et des attentes. Les véhicules finissent en tout {wait:.1f} min plus tard, et le dernier véhicule rentre {added:.1f} min plus tard.</translation>
    </message>
    <message>
      <source>{vehicle} is under way and cannot be kept apart from the others.</source>
      <translation>{vehicle} est en route et ne peut pas être tenu à l'écart des autres.</translation>
    </message>
    <message>
      <source>the Python console of QGIS</source>
      <translation>la console Python de QGIS</translation>
    </message>
    <message>
      <source>a terminal</source>
      <translation>un terminal</translation>
    </message>
    <message>
      <source>Rescue Planner needs {names}. Run this in {where}, then restart QGIS: {command}</source>
      <translation>Rescue Planner a besoin de {names}. Exécutez ceci dans {where}, puis redémarrez QGIS : {command}</translation>
    </message>
    <message>
      <source>Rescue Planner needs {name} {oldest} or later, and this QGIS has {version}.</source>
      <translation>Rescue Planner a besoin de {name} {oldest} ou plus récent, et ce QGIS a la version {version}.</translation>
    </message>
    <message>
      <source>The older QGIS installers for macOS bring these old libraries. Install QGIS 4, or a QGIS from MacPorts or conda-forge with numpy, scipy and shapely.</source>
      <translation>Les anciens installateurs de QGIS pour macOS apportent ces anciennes bibliothèques. Installez QGIS 4, ou un QGIS de MacPorts ou de conda-forge avec numpy, scipy et shapely.</translation>
    </message>
    <message>
      <source>Install a newer QGIS, or upgrade these libraries in its Python.</source>
      <translation>Installez un QGIS plus récent, ou mettez à jour ces bibliothèques dans son Python.</translation>
    </message>
    <message>
      <source>Only the published method needs it.</source>
      <translation>Seule la méthode publiée en a besoin.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Annulé.</translation>
    </message>
    <message>
      <source>Base {base} sends out no aircraft: there is no open air within {approach:g} m of it. Move the base or raise {APPROACH}.</source>
      <translation>La base {base} n'envoie aucun aéronef : il n'y a pas d'espace aérien libre à moins de {approach:g} m. Déplacez la base ou augmentez {APPROACH}.</translation>
    </message>
    <message>
      <source>Base {base} is cut off and sends out no ground vehicle: no undamaged road comes within {approach:g} m of it. Check the road layer, move the base or raise {APPROACH}.</source>
      <translation>La base {base} est isolée et n'envoie aucun véhicule terrestre : aucune route intacte ne passe à moins de {approach:g} m. Vérifiez la couche des routes, déplacez la base ou augmentez {APPROACH}.</translation>
    </message>
    <message>
      <source>Base {base} is cut off and sends out no ground vehicle: there is no open ground within {approach:g} m of it. Move the base or raise {APPROACH}.</source>
      <translation>La base {base} est isolée et n'envoie aucun véhicule terrestre : il n'y a pas de terrain libre à moins de {approach:g} m. Déplacez la base ou augmentez {APPROACH}.</translation>
    </message>
    <message>
      <source>Base {base} sends out no aircraft.</source>
      <translation>La base {base} n'envoie aucun aéronef.</translation>
    </message>
    <message>
      <source>Open air is at least {distance:.1f} km from the base.</source>
      <translation>L'espace aérien libre est à au moins {distance:.1f} km de la base.</translation>
    </message>
    <message>
      <source>There is no open air within {approach:g} m: move the base, or raise {APPROACH}.</source>
      <translation>Il n'y a pas d'espace aérien libre à moins de {approach:g} m : déplacez la base ou augmentez {APPROACH}.</translation>
    </message>
    <message>
      <source>Base {base} sends out no ground vehicle: the roads within {approach:g} m of it are tunnels, or one-way roads with no way back. Check their direction, raise {APPROACH} or switch off {ROAD_RULES}.</source>
      <translation>La base {base} n'envoie aucun véhicule terrestre : les routes à moins de {approach:g} m sont des tunnels, ou des sens uniques sans retour possible. Vérifiez leur sens, augmentez {APPROACH} ou désactivez {ROAD_RULES}.</translation>
    </message>
    <message>
      <source>At base {base}, {vehicle} starts {gap:.0f} m away, beyond feature {feature} of "{layer}", because it reaches more incidents from there. If it cannot get across, lower {APPROACH} or move the base.</source>
      <translation>À la base {base}, {vehicle} part à {gap:.0f} m, au-delà de l'entité {feature} de « {layer} », car il atteint plus d'incidents de là. S'il ne peut pas traverser, réduisez {APPROACH} ou déplacez la base.</translation>
    </message>
    <message>
      <source>{vehicle} stays down: the wind is {wind:g} m/s, and it flies in at most {limit:g} m/s. Wait for less wind, or correct its max_wind_ms.</source>
      <translation>{vehicle} reste au sol : le vent est de {wind:g} m/s, et il vole par {limit:g} m/s au plus. Attendez moins de vent, ou corrigez son max_wind_ms.</translation>
    </message>
    <message>
      <source>Base {base} is cut off in the air: its aircraft can get to {reached} of the {around} incidents in open air around it.</source>
      <translation>La base {base} est isolée dans les airs : ses aéronefs atteignent {reached} des {around} incidents en espace libre alentour.</translation>
    </message>
    <message>
      <source>Base {base} is cut off by damage or by gaps in the roads: its ground vehicles can get to {reached} of the {around} incidents around it that have a place to stop.</source>
      <translation>La base {base} est isolée par des dégâts ou des coupures de routes : ses véhicules terrestres atteignent {reached} des {around} incidents alentour qui ont un lieu d'arrêt.</translation>
    </message>
    <message>
      <source>"{name}", feature {feature} of "{layer}", is in its way.</source>
      <translation>« {name} », l'entité {feature} de « {layer} », lui barre la route.</translation>
    </message>
    <message>
      <source>Feature {feature} of "{layer}" is in its way.</source>
      <translation>L'entité {feature} de « {layer} » lui barre la route.</translation>
    </message>
    <message>
      <source>Its heights ({heights}) are not used. If the flights stay clear of it, filter it out.</source>
      <translation>Ses hauteurs ({heights}) ne sont pas utilisées. Si les vols restent hors de cette zone, excluez-la par un filtre.</translation>
    </message>
    <message>
      <source>Its lower limit is {floor:.0f} m above the ground, too low for {AIR_CLEARANCE}.</source>
      <translation>Sa limite inférieure est à {floor:.0f} m du sol, trop bas pour {AIR_CLEARANCE}.</translation>
    </message>
    <message>
      <source>Its lower limit is {floor:.0f} m above the ground, so flights pass beneath it with {parameters} at {highest} m or less.</source>
      <translation>Sa limite inférieure est à {floor:.0f} m du sol ; les vols passent donc dessous avec {parameters} à {highest} m ou moins.</translation>
    </message>
    <message>
      <source> and </source>
      <translation> et </translation>
    </message>
    <message>
      <source>A carried drone could serve it, but there is no time for that.</source>
      <translation>Un drone transporté pourrait le desservir, mais le temps manque.</translation>
    </message>
    <message>
      <source>After its other work, and in a straight line, the carrier would be back at {time}.</source>
      <translation>Après son autre travail, et en ligne droite, le porteur serait de retour à la {time}.</translation>
    </message>
    <message>
      <source>Give them a later until_min, or add a nearer base.</source>
      <translation>Donnez-leur un until_min plus tardif, ou ajoutez une base plus proche.</translation>
    </message>
    <message>
      <source>If the drones may fly in the dark, switch off {DAYLIGHT_ONLY}.</source>
      <translation>Si les drones peuvent voler de nuit, désactivez {DAYLIGHT_ONLY}.</translation>
    </message>
    <message>
      <source>Ask for leave to fly in the zone, and then shorten its times.</source>
      <translation>Demandez l'autorisation de voler dans la zone, puis raccourcissez ses heures.</translation>
    </message>
    <message>
      <source>It is polar night at base {base}, so {vehicle} stays down.</source>
      <translation>C'est la nuit polaire à la base {base}, donc {vehicle} reste au sol.</translation>
    </message>
    <message>
      <source>{vehicle} must be back at base {base} by sunset, at {time}.</source>
      <translation>{vehicle} doit être de retour à la base {base} au coucher du soleil, à la {time}.</translation>
    </message>
    <message>
      <source>The hours of {vehicle} at base {base} end at {time}.</source>
      <translation>Les horaires de {vehicle} à la base {base} prennent fin à la {time}.</translation>
    </message>
    <message>
      <source>The trip of {minutes} min would fit alone, but the pilots have other work until {time}.</source>
      <translation>Le trajet de {minutes} min tiendrait seul, mais les pilotes ont un autre travail jusqu'à la {time}.</translation>
    </message>
    <message>
      <source>The trip of {minutes} min would fit alone, but the vehicle has other work until {time}.</source>
      <translation>Le trajet de {minutes} min tiendrait seul, mais le véhicule a un autre travail jusqu'à la {time}.</translation>
    </message>
    <message>
      <source>Its load takes {count} trips of {minutes} min.</source>
      <translation>Sa charge demande {count} trajets de {minutes} min.</translation>
    </message>
    <message>
      <source>The trip takes {minutes} min without any wait or detour, and no time was found for it.</source>
      <translation>Le trajet dure {minutes} min sans attente ni détour, et aucun créneau n'a été trouvé.</translation>
    </message>
    <message>
      <source>The trip takes {minutes} min, and cannot begin before {time}.</source>
      <translation>Le trajet dure {minutes} min et ne peut pas commencer avant la {time}.</translation>
    </message>
    <message>
      <source>leave to fly in the zone</source>
      <translation>l'autorisation de voler dans la zone</translation>
    </message>
    <message>
      <source>until_min at {time} or later</source>
      <translation>until_min à la {time} ou plus tard</translation>
    </message>
    <message>
      <source>{DAYLIGHT_ONLY} switched off</source>
      <translation>{DAYLIGHT_ONLY} désactivé</translation>
    </message>
    <message>
      <source>a higher {MAX_TRIPS}</source>
      <translation>une valeur plus élevée de {MAX_TRIPS}</translation>
    </message>
    <message>
      <source>Give it more time, or add vehicles.</source>
      <translation>Donnez-lui plus de temps, ou ajoutez des véhicules.</translation>
    </message>
    <message>
      <source>{vehicle} from base {base} could serve it with {wants}.</source>
      <translation>{vehicle}, depuis la base {base}, pourrait le desservir avec {wants}.</translation>
    </message>
    <message>
      <source>Or add pilots.</source>
      <translation>Ou ajoutez des pilotes.</translation>
    </message>
    <message>
      <source>Or add drones, with pilots for them.</source>
      <translation>Ou ajoutez des drones, avec leurs pilotes.</translation>
    </message>
    <message>
      <source>Or add vehicles.</source>
      <translation>Ou ajoutez des véhicules.</translation>
    </message>
    <message>
      <source>until {time}</source>
      <translation>jusqu'à la {time}</translation>
    </message>
    <message>
      <source>A no-fly zone ({zone}) keeps drones from the incident {when}.</source>
      <translation>Une zone de vol interdit ({zone}) écarte les drones de l'incident {when}.</translation>
    </message>
    <message>
      <source>A no-fly zone ({zone}) keeps drones from the base {when}.</source>
      <translation>Une zone de vol interdit ({zone}) écarte les drones de la base {when}.</translation>
    </message>
    <message>
      <source>A no-fly zone ({zone}) bars the way {when}.</source>
      <translation>Une zone de vol interdit ({zone}) barre le passage {when}.</translation>
    </message>
    <message>
      <source>minute {minute} ({clock})</source>
      <translation>minute {minute} ({clock})</translation>
    </message>
    <message>
      <source>A carried drone could serve it, but the trips that the fleet may make are used up. Raise {MAX_TRIPS} or add vehicles.</source>
      <translation>Un drone transporté pourrait le desservir, mais les trajets permis à la flotte sont épuisés. Augmentez {MAX_TRIPS} ou ajoutez des véhicules.</translation>
    </message>
    <message>
      <source>No carrier gets near enough for a drone to fly the rest.</source>
      <translation>Aucun porteur ne s'approche assez pour qu'un drone fasse le reste du chemin.</translation>
    </message>
    <message>
      <source>Its load of {load:g} kg would take more than {parts} parts. Check its demand.</source>
      <translation>Sa charge de {load:g} kg demanderait plus de {parts} parts. Vérifiez sa demande.</translation>
    </message>
    <message>
      <source>A trip of {length:.1f} km could serve it, but the trips that the fleet may make are used up. Raise {MAX_TRIPS} or add vehicles.</source>
      <translation>Une tournée de {length:.1f} km pourrait le desservir, mais la flotte a épuisé ses tournées. Augmentez {MAX_TRIPS} ou ajoutez des véhicules.</translation>
    </message>
    <message>
      <source>{vehicle} gets no nearer than {distance:.1f} km.</source>
      <translation>{vehicle} n'approche pas à moins de {distance:.1f} km.</translation>
    </message>
    <message>
      <source>a payload of {needed:g} kg (now {now:g} kg)</source>
      <translation>une charge utile de {needed:g} kg (actuellement {now:g} kg)</translation>
    </message>
    <message>
      <source>a range of {needed:.2f} km (now {now:g} km)</source>
      <translation>une autonomie de {needed:.2f} km (actuellement {now:g} km)</translation>
    </message>
    <message>
      <source>an endurance of {empty:g} min, {loaded:g} loaded (now {now_empty:g} and {now_loaded:g})</source>
      <translation>une endurance de {empty:g} min, {loaded:g} en charge (actuellement {now_empty:g} et {now_loaded:g})</translation>
    </message>
    <message>
      <source>{parameter} at {needed} m (now {now:g} m)</source>
      <translation>{parameter} à {needed} m (actuellement {now:g} m)</translation>
    </message>
    <message>
      <source>{vehicle} cannot leave base {base}.</source>
      <translation>{vehicle} ne peut pas quitter la base {base}.</translation>
    </message>
    <message>
      <source>{vehicle} cannot leave base {base}: move the base, or raise {APPROACH}.</source>
      <translation>{vehicle} ne peut pas quitter la base {base} : déplacez la base ou augmentez {APPROACH}.</translation>
    </message>
    <message>
      <source>{vehicle} from base {base} would need {wants} even in a straight line. Add a nearer base.</source>
      <translation>{vehicle}, depuis la base {base}, aurait besoin de ceci, même en ligne droite : {wants}. Ajoutez une base plus proche.</translation>
    </message>
    <message>
      <source>{vehicle} cannot fly there, because {DEM} "{layer}" has no data there. Give one that covers it.</source>
      <translation>{vehicle} ne peut pas y voler, car le {DEM} « {layer} » n'y a pas de données. Fournissez-en un qui couvre ce lieu.</translation>
    </message>
    <message>
      <source>The flight takes {used:.0%} of its battery, and {usable:.0%} may be used.</source>
      <translation>Le vol prend {used:.0%} de sa batterie, et {usable:.0%} sont utilisables.</translation>
    </message>
    <message>
      <source>Without the wind it would take {used:.0%}.</source>
      <translation>Sans vent, il en prendrait {used:.0%}.</translation>
    </message>
    <message>
      <source>The incident lies outside the area of operation.</source>
      <translation>L'incident est hors de la zone d'opération.</translation>
    </message>
    <message>
      <source>{DEM} "{layer}" has a gap on the way there. Give one that covers it.</source>
      <translation>Le {DEM} « {layer} » a un trou sur le trajet. Fournissez-en un qui le couvre.</translation>
    </message>
    <message>
      <source>No vehicle is left in service. Add vehicles to the fleet.</source>
      <translation>Il ne reste aucun véhicule en service. Ajoutez-en à la flotte.</translation>
    </message>
    <message>
      <source>It is assigned to {vehicle}, which is not in service. Assign it to another, or to none.</source>
      <translation>Il est attribué à {vehicle}, qui n'est pas en service. Attribuez-le à un autre, ou à aucun.</translation>
    </message>
    <message>
      <source>It needs a {kind}, and the fleet has none in service. Add one, or empty its needs field.</source>
      <translation>Il faut un {kind}, et la flotte n'en a aucun en service. Ajoutez-en un, ou videz son champ needs.</translation>
    </message>
    <message>
      <source>The published method knows nothing of earliest times, hours, daylight, pilots or zones with times. Change {METHOD}, or leave those out.</source>
      <translation>La méthode publiée ne connaît ni heures au plus tôt, ni horaires, ni lumière du jour, ni pilotes, ni zones à horaires. Changez {METHOD} ou retirez-les.</translation>
    </message>
    <message>
      <source>Finding ways through the air…</source>
      <translation>Recherche des trajets aériens…</translation>
    </message>
    <message>
      <source>Finding ways on the ground…</source>
      <translation>Recherche des trajets au sol…</translation>
    </message>
    <message>
      <source>{count} unserved incidents have no position, so unserved.gpx has no waypoint for them and lists them only in its description: {incidents}.</source>
      <translation>{count} incidents non desservis n'ont pas de position : unserved.gpx n'a pas de point pour eux et ne les cite que dans sa description : {incidents}.</translation>
    </message>
    <message>
      <source>The elevation model does not cover {count} flights. KML draws them above the viewer's own terrain.</source>
      <translation>Le modèle d'élévation ne couvre pas {count} vols. Le KML les trace au-dessus du relief propre à la visionneuse.</translation>
    </message>
    <message>
      <source>A carrier's mission stops at each launch site and waits without a time limit (LOITER_UNLIM), so that it never drives off while a drone is away. When every drone is back on board, set the current item to the next one. missions/README.txt gives the item numbers and the planned times.</source>
      <translation>La mission d'un porteur s'arrête à chaque site de lancement et attend sans limite de temps (LOITER_UNLIM), afin de ne jamais repartir tant qu'un drone est dehors. Quand tous les drones sont de retour à bord, passez à l'élément suivant. missions/README.txt donne les numéros des éléments et les heures prévues.</translation>
    </message>
    <message>
      <source>A sortie's home, take-off and landing are at its launch site, and its heights count from there. Arm the drone only when the carrier has parked there, since arming sets home. Nothing has checked that the site is flat with nothing overhead, and the mission lands by position alone.</source>
      <translation>Le point d'origine, le décollage et l'atterrissage d'une sortie sont à son site de lancement, et ses hauteurs se comptent à partir de là. N'armez le drone qu'une fois le porteur stationné, car l'armement fixe le point d'origine. Rien n'a vérifié que le site est plat et sans obstacle au-dessus, et la mission atterrit d'après la seule position.</translation>
    </message>
    <message>
      <source>The vehicle that carried these drones is out of service, so they land at their base: {missions}. Do not use return-to-launch (RTL): it would still take them to the launch site.</source>
      <translation>Le véhicule qui transportait ces drones est hors service : ils se posent donc à leur base : {missions}. N'utilisez pas le retour automatique (RTL), qui les ramènerait encore au site de lancement.</translation>
    </message>
    <message>
      <source>It takes off from {carrier} at launch site {site} ({lat:.5f}, {lon:.5f}).</source>
      <translation>Il décolle de {carrier} au site de lancement {site} ({lat:.5f}, {lon:.5f}).</translation>
    </message>
    <message>
      <source>Item {item} waits at launch site {site} for {drones}: go on with item {next}, at about {time}.</source>
      <translation>L'élément {item} attend {drones} au site de lancement {site} : reprenez à l'élément {next}, vers {time}.</translation>
    </message>
    <message>
      <source>An autopilot knows no clock, and these missions keep the rules only at their planned times: {missions}. Start each at the time that missions/README.txt gives. If that time is missed, re-plan.</source>
      <translation>Un pilote automatique ne connaît pas l'heure, et ces missions ne respectent les règles qu'aux heures prévues : {missions}. Lancez chacune à l'heure que donne missions/README.txt. Si cette heure est passée, replanifiez.</translation>
    </message>
    <message>
      <source>Its waits count from the re-plan, at {time}.</source>
      <translation>Ses attentes sont comptées depuis la replanification, à {time}.</translation>
    </message>
    <message>
      <source>Do not start it before {time}.</source>
      <translation>Ne la lancez pas avant {time}.</translation>
    </message>
    <message>
      <source>The gripper opens at the end of each stop, after any wait there.</source>
      <translation>La pince s'ouvre à la fin de chaque arrêt, après l'attente éventuelle.</translation>
    </message>
    <message>
      <source>The mission has no fence round it.</source>
      <translation>La mission n'a pas de barrière autour de cette zone.</translation>
    </message>
    <message>
      <source>The plan was made over flat ground. The missions follow this elevation model, but the plan's times, batteries and separation leave out its hills, so a battery may run out. Plan again with the elevation model before flying.</source>
      <translation>Le plan a été fait sur terrain plat. Les missions suivent ce modèle d'élévation, mais les horaires, les batteries et la séparation du plan ignorent son relief : un drone peut épuiser sa batterie. Planifiez à nouveau avec le modèle d'élévation avant de voler.</translation>
    </message>
    <message>
      <source>There is no {DEM}, so the ground is taken as flat: mission heights are above the take-off point. Where the ground rises, a flight may hit it.</source>
      <translation>Il n'y a pas de {DEM} : le terrain est supposé plat, et les hauteurs de mission partent du point de décollage. Là où le sol monte, un vol peut le heurter.</translation>
    </message>
    <message>
      <source>{count} trips were over, lost or stranded by minute {minute:g}, and get no mission.</source>
      <translation>{count} tournées étaient finies, perdues ou bloquées à la minute {minute:g}, et n'ont pas de mission.</translation>
    </message>
    <message>
      <source>No mission is written for {vehicle}, trip {trip}: the elevation model has no data at latitude {lat:.5f}, longitude {lon:.5f}. Give an elevation model that covers the whole flight.</source>
      <translation>Aucune mission n'est écrite pour {vehicle}, tournée {trip} : le modèle d'élévation n'a pas de données à la latitude {lat:.5f}, longitude {lon:.5f}. Fournissez un modèle d'élévation qui couvre tout le vol.</translation>
    </message>
    <message>
      <source>No mission is written for {vehicle}, trip {trip}: it enters {hazard}. Re-plan first.</source>
      <translation>Aucune mission n'est écrite pour {vehicle}, tournée {trip} : elle entre dans {hazard}. Replanifiez d'abord.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip} is inside {hazard}, and its mission leads out. The mission has no fence there, since that would stop the drone inside. Have the pilot watch that it stays out.</source>
      <translation>{vehicle}, tournée {trip} se trouve dans {hazard}, et sa mission l'en fait sortir. La mission n'a pas de barrière à cet endroit, car elle arrêterait le drone à l'intérieur. Le télépilote doit veiller à ce qu'il n'y retourne pas.</translation>
    </message>
    <message>
      <source>The mission of {vehicle}, trip {trip} has {count} items, and many autopilots store only {most}.</source>
      <translation>La mission de {vehicle}, tournée {trip}, compte {count} éléments, et beaucoup de pilotes automatiques n'en acceptent que {most}.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip} keeps the heights that were planned over another elevation model. Over this one, it flies as low as {height:.0f} m above ground. Plan again with this elevation model before flying.</source>
      <translation>{vehicle}, tournée {trip} garde les hauteurs prévues sur un autre modèle d'élévation. Sur celui-ci, sa hauteur au-dessus du sol tombe à {height:.0f} m. Planifiez à nouveau avec ce modèle d'élévation avant de voler.</translation>
    </message>
    <message>
      <source>The fences of {vehicle}, trip {trip} leave out all or part of {count} features of "{layer}", because an autopilot stores only about {most} vertices. The route avoids them, but nothing stops a drone that strays. Have the pilot watch that flight. The nearest first: {features}.</source>
      <translation>Les barrières de {vehicle}, tournée {trip} omettent tout ou partie de {count} entités de « {layer} », car un pilote automatique ne garde qu'environ {most} sommets. L'itinéraire les évite, mais rien n'arrête un drone qui dévie. Faites surveiller ce vol par le télépilote. Les plus proches d'abord : {features}.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip} passes {gap:.1f} m from a fence, and an autopilot may cut a corner by {cut:g} m or more. Re-plan with these {NO_FLY} and {AIR_CLEARANCE} of 30 m or more.</source>
      <translation>{vehicle}, tournée {trip} passe à {gap:.1f} m d'une barrière, et un pilote automatique peut couper un virage de {cut:g} m ou plus. Replanifiez avec ces {NO_FLY} et un {AIR_CLEARANCE} de 30 m ou plus.</translation>
    </message>
    <message>
      <source>The plan was made with the no-fly layer "{layer}", but the export has no zones, so the missions have no fences round them. Give that layer as {NO_FLY}.</source>
      <translation>Le plan a été fait avec la couche « {layer} », mais l'export n'a pas de zones : les missions n'ont donc pas de barrières autour d'elles. Donnez cette couche comme {NO_FLY}.</translation>
    </message>
    <message>
      <source>In this plan aircraft avoid the damage in "{layer}", but the export has no damage, so the missions have no fences round it. Give that layer as {DAMAGE}.</source>
      <translation>Dans ce plan, les aéronefs évitent les dégâts de « {layer} », mais l'export n'a pas de dégâts : les missions n'ont donc pas de barrières autour d'eux. Donnez cette couche comme {DAMAGE}.</translation>
    </message>
    <message>
      <source>These missions are for vehicles that are under way: {missions}. After an upload the autopilot resumes at its old item number, and would skip part of the new route. Pause the mission, upload, set the current item to 1, and then resume. Item 1 leads straight to where the plan put the vehicle at the re-plan: check that no hazard lies on the way there.</source>
      <translation>Ces missions sont pour des véhicules en route : {missions}. Après un chargement, le pilote automatique reprend à son ancien numéro d'élément et sauterait une partie du nouvel itinéraire. Mettez la mission en pause, chargez la nouvelle, réglez l'élément courant sur 1, puis reprenez. L'élément 1 mène tout droit là où le plan plaçait le véhicule lors de la replanification : vérifiez qu'aucun danger ne se trouve sur le chemin.</translation>
    </message>
    <message>
      <source>ArduPilot ignores fences until you set FENCE_ENABLE=1. Also set FENCE_TYPE=4, since the default adds a 300 m circle and a 100 m ceiling, and FENCE_ACTION=4 (brake or land), since the default flies straight home, through any zone on the way. On PX4, set GF_ACTION=2 (stop and hover).</source>
      <translation>ArduPilot ignore les barrières tant que FENCE_ENABLE=1 n'est pas réglé. Réglez aussi FENCE_TYPE=4, car la valeur par défaut ajoute un cercle de 300 m et un plafond de 100 m, et FENCE_ACTION=4 (freiner ou atterrir), car par défaut le drone rentre tout droit, à travers toute zone sur son chemin. Sur PX4, réglez GF_ACTION=2 (arrêt en vol stationnaire).</translation>
    </message>
    <message>
      <source>Some missions land at their stops and take off again. On ArduPilot, add 4 (continue after land) to MIS_OPTIONS and set DISARM_DELAY=0, or the mission ends at the first stop. The rotors keep turning on the ground. Nothing has checked that a stop is flat and free of obstacles, and Copter needs a rangefinder or terrain data to slow down for ground that is higher than its base.</source>
      <translation>Certaines missions atterrissent aux arrêts puis redécollent. Sur ArduPilot, ajoutez 4 (continuer après l'atterrissage) à MIS_OPTIONS et réglez DISARM_DELAY=0, sinon la mission se termine au premier arrêt. Les rotors continuent de tourner au sol. Rien n'a vérifié qu'un arrêt est plat et sans obstacle, et Copter a besoin d'un télémètre ou de données de terrain pour ralentir au-dessus d'un sol plus haut que sa base.</translation>
    </message>
    <message>
      <source>These missions open the gripper at more than one stop: {missions}. With a single hook, the whole load falls at the first. They need a device that lets go of one parcel at each command.</source>
      <translation>Ces missions ouvrent la pince à plusieurs arrêts : {missions}. Avec un crochet unique, toute la charge tombe au premier. Il leur faut un dispositif qui lâche un colis à chaque commande.</translation>
    </message>
    <message>
      <source>The plan has no flight model, so drones do not descend at stops, and cargo falls from the gripper from up to {height:g} m. Plan with {UAV_ENDURANCE} to open the gripper lower down.</source>
      <translation>Le plan n'a pas de modèle de vol : les drones ne descendent pas aux arrêts, et la pince largue la charge d'une hauteur allant jusqu'à {height:g} m. Planifiez avec {UAV_ENDURANCE} pour la larguer plus bas.</translation>
    </message>
    <message>
      <source>An operator must review every mission before use. It does not wait for its time of departure: start it at the time that missions/README.txt gives, since separation depends on that.</source>
      <translation>Un opérateur doit contrôler chaque mission avant usage. Elle n'attend pas son heure de départ : lancez-la à l'heure donnée dans missions/README.txt, car la séparation en dépend.</translation>
    </message>
    <message>
      <source>Return-to-launch, also as a failsafe, goes straight home and ignores the planned route. Check the failsafe actions for a lost link and a low battery.</source>
      <translation>Le retour automatique (RTL), y compris en sécurité automatique, va tout droit et ignore l'itinéraire prévu. Vérifiez les actions de sécurité en cas de perte de liaison et de batterie faible.</translation>
    </message>
    <message>
      <source>A fence fits one trip only, and may lie across another. Before each flight, replace the fence on the drone, or delete it if the mission has none. A .plan file contains its fence. With a .waypoints file, upload the _fence.txt file of the same name as the fence.</source>
      <translation>Une barrière ne convient qu'à une tournée et peut en couper une autre. Avant chaque vol, remplacez la barrière du drone, ou effacez-la si la mission n'en a pas. Un fichier .plan contient sa barrière. Avec un fichier .waypoints, chargez comme barrière le fichier _fence.txt du même nom.</translation>
    </message>
    <message>
      <source>The export has no {NO_FLY}, so the missions have no fences. Delete any old fence on the drone.</source>
      <translation>L'export n'a pas de {NO_FLY} : les missions n'ont donc pas de barrières. Effacez toute ancienne barrière du drone.</translation>
    </message>
    <message>
      <source>The missions never open the gripper. To open it at each stop, export with {GRIPPER}.</source>
      <translation>Les missions n'ouvrent jamais la pince. Pour l'ouvrir à chaque arrêt, exportez avec {GRIPPER}.</translation>
    </message>
    <message>
      <source>{type}: each leg has its own speed over the ground, for the wind of the plan. Plan again if the wind has changed.</source>
      <translation>{type} : chaque tronçon a sa propre vitesse par rapport au sol, pour le vent du plan. Planifiez à nouveau si le vent a changé.</translation>
    </message>
    <message>
      <source>{type}: speeds are over the ground.</source>
      <translation>{type} : les vitesses sont par rapport au sol.</translation>
    </message>
    <message>
      <source>Copter forgets a mission's speeds each time it enters AUTO, so set them on the drone too. Copter 4.7 and later, in m/s: {new}. Copter 4.6 and earlier, in cm/s: {old}.</source>
      <translation>Copter oublie les vitesses de la mission à chaque passage en AUTO : réglez-les donc aussi sur le drone. Copter 4.7 et suivants, en m/s : {new}. Copter 4.6 et antérieurs, en cm/s : {old}.</translation>
    </message>
    <message>
      <source>The plan's times and ranges leave out climbing and landing. With Copter's default rates, those add about {seconds:.0f} s to a flight at {height:g} m.</source>
      <translation>Les durées et autonomies du plan omettent la montée et l'atterrissage. Avec les valeurs par défaut de Copter, ils ajoutent environ {seconds:.0f} s à un vol à {height:g} m.</translation>
    </message>
    <message>
      <source>{file}: leaves at {time}, {speed:g} km/h, {height:g} m above ground, {vertices} fence vertices.</source>
      <translation>{file} : départ à {time}, {speed:g} km/h, {height:g} m au-dessus du sol, {vertices} sommets de barrière.</translation>
    </message>
    <message>
      <source>{file}: leaves at {time}, back at {back}.</source>
      <translation>{file} : départ à {time}, retour à {back}.</translation>
    </message>
    <message>
      <source>{file}: leaves at {time}, back at {back} with {battery:.0f} % battery, {vertices} fence vertices.</source>
      <translation>{file} : départ à {time}, retour à {back} avec {battery:.0f} % de batterie, {vertices} sommets de barrière.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <source>Before you upload a mission</source>
      <translation>Avant de charger une mission</translation>
    </message>
    <message>
      <source>Missions</source>
      <translation>Missions</translation>
    </message>
    <message>
      <source>What helps, the best first</source>
      <translation>Ce qui aide, le meilleur d'abord</translation>
    </message>
    <message>
      <source>None of the changes that were tried gains anything.</source>
      <translation>Aucun des changements essayés n'apporte de gain.</translation>
    </message>
    <message>
      <source>The other changes</source>
      <translation>Les autres changements</translation>
    </message>
    <message>
      <source>The plans that were made</source>
      <translation>Les plans établis</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Changement</translation>
    </message>
    <message>
      <source>The best plan with the vehicles that there are</source>
      <translation>Le meilleur plan avec les véhicules existants</translation>
    </message>
    <message>
      <source>Advised</source>
      <translation>Conseillé</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>Secondes</translation>
    </message>
    <message>
      <source>Objective: {objective}. A method that serves fewer incidents also travels less, so read that column first.</source>
      <translation>Objectif : {objective}. Une méthode qui dessert moins d'incidents parcourt aussi moins de distance ; lisez d'abord cette colonne.</translation>
    </message>
    <message>
      <source>Distance and last vehicle back, by method</source>
      <translation>Distance et retour du dernier véhicule, par méthode</translation>
    </message>
    <message>
      <source>Convergence of the genetic algorithms</source>
      <translation>Convergence des algorithmes génétiques</translation>
    </message>
    <message>
      <source>Generation</source>
      <translation>Génération</translation>
    </message>
    <message>
      <source>The final plan of the published method</source>
      <translation>Le plan final de la méthode publiée</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>Comparaison des méthodes</translation>
    </message>
    <message>
      <source>Before CMA-ES</source>
      <translation>Avant CMA-ES</translation>
    </message>
    <message>
      <source>After CMA-ES</source>
      <translation>Après CMA-ES</translation>
    </message>
    <message>
      <source>From the order that the EGA left (km)</source>
      <translation>Depuis l'ordre laissé par l'EGA (km)</translation>
    </message>
    <message>
      <source>From a random order (km)</source>
      <translation>Depuis un ordre aléatoire (km)</translation>
    </message>
    <message>
      <source>Distance before and after CMA-ES</source>
      <translation>Distance avant et après CMA-ES</translation>
    </message>
    <message>
      <source>The trip that gained most.</source>
      <translation>La tournée qui a le plus gagné.</translation>
    </message>
    <message>
      <source>The EGA left nothing to gain, so this is the trip that gained most from a random order.</source>
      <translation>L'EGA n'a rien laissé à gagner ; voici donc la tournée qui a le plus gagné depuis un ordre aléatoire.</translation>
    </message>
    <message>
      <source>One route before and after CMA-ES</source>
      <translation>Un itinéraire avant et après CMA-ES</translation>
    </message>
    <message>
      <source>Inputs and settings</source>
      <translation>Entrées et réglages</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Réglage</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>still air</source>
      <translation>nul</translation>
    </message>
    <message>
      <source>{speed:g} m/s from {direction:g}°</source>
      <translation>{speed:g} m/s venant du {direction:g}°</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Entrée</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Couche</translation>
    </message>
    <message>
      <source>Features</source>
      <translation>Entités</translation>
    </message>
    <message>
      <source>Vehicle type</source>
      <translation>Type de véhicule</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Trips</source>
      <translation>Tournées</translation>
    </message>
    <message>
      <source>Empty / loaded (min)</source>
      <translation>À vide / en charge (min)</translation>
    </message>
    <message>
      <source>Up / down (m/s)</source>
      <translation>Montée / descente (m/s)</translation>
    </message>
    <message>
      <source>Serves at (m)</source>
      <translation>Hauteur de livraison (m)</translation>
    </message>
    <message>
      <source>lands</source>
      <translation>atterrit</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Vent</translation>
    </message>
    <message>
      <source>en</source>
      <translation>fr</translation>
    </message>
    <message>
      <source>The routes, closer</source>
      <translation>Les itinéraires, de plus près</translation>
    </message>
    <message>
      <source>Solid lines are flights and dashed lines are on the ground. A diamond is a base, and a cross is unserved.</source>
      <translation>Les traits pleins sont des vols, les tirets des trajets au sol. Un losange est une base, une croix un incident non desservi.</translation>
    </message>
    <message>
      <source>A cross in a ring has priority 1.</source>
      <translation>Une croix dans un cercle est de priorité 1.</translation>
    </message>
    <message>
      <source>Unserved, and with no position that this map can show, {count} in all: {incidents}.</source>
      <translation>Non desservis et sans position que cette carte puisse montrer, {count} en tout : {incidents}.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Carte</translation>
    </message>
    <message>
      <source>Minutes from the start</source>
      <translation>Minutes depuis le début</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>Chronologie</translation>
    </message>
    <message>
      <source>Each bar is a trip, darker at its stops.</source>
      <translation>Chaque barre est une tournée, plus foncée à ses arrêts.</translation>
    </message>
    <message>
      <source>Starts {start}. The last vehicle is back at {end}.</source>
      <translation>Début : {start}. Le dernier véhicule rentre à {end}.</translation>
    </message>
    <message>
      <source>Lowest battery on landing</source>
      <translation>Batterie la plus basse à l'atterrissage</translation>
    </message>
    <message>
      <source>Gap to optimal</source>
      <translation>Écart à l'optimum</translation>
    </message>
    <message>
      <source>Wind in this plan: {wind}. In another wind, its times and batteries do not hold.</source>
      <translation>Vent dans ce plan : {wind}. Par un autre vent, ses horaires et ses batteries ne tiennent pas.</translation>
    </message>
    <message>
      <source>Incidents that this plan does not serve: {count}. They are listed below.</source>
      <translation>Incidents que ce plan ne dessert pas : {count}. Ils sont listés plus bas.</translation>
    </message>
    <message>
      <source>Incidents reached after their deadline: {count}. See the vehicle sheets.</source>
      <translation>Incidents atteints après leur échéance : {count}. Voir les fiches des véhicules.</translation>
    </message>
    <message>
      <source>Served</source>
      <translation>Desservis</translation>
    </message>
    <message>
      <source>First reached</source>
      <translation>Premier atteint</translation>
    </message>
    <message>
      <source>Half reached</source>
      <translation>Moitié atteinte</translation>
    </message>
    <message>
      <source>Last reached</source>
      <translation>Dernier atteint</translation>
    </message>
    <message>
      <source>Details and remedy</source>
      <translation>Détails et remède</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>Latitude, longitude</translation>
    </message>
    <message>
      <source>Priority {priority}: {count} by minute {minute:.0f}</source>
      <translation>Priorité {priority} : {count} à la minute {minute:.0f}</translation>
    </message>
    <message>
      <source>Incidents reached over time</source>
      <translation>Incidents atteints au fil du temps</translation>
    </message>
    <message>
      <source>"{folder}" already holds {files}, which are no crew sheets. Move them, or choose another folder.</source>
      <translation>« {folder} » contient déjà {files}, qui ne sont pas des fiches d'équipe. Déplacez-les ou choisissez un autre dossier.</translation>
    </message>
    <message>
      <source>"{folder}" also holds sheets of another plan or version: {files}. Do not hand those out.</source>
      <translation>« {folder} » contient aussi des fiches d'un autre plan ou d'une autre version : {files}. Ne les distribuez pas.</translation>
    </message>
    <message>
      <source>Crew sheet: {vehicle}</source>
      <translation>Fiche d'équipe : {vehicle}</translation>
    </message>
    <message>
      <source>Follow these directions: a navigation app knows nothing of the hazards.</source>
      <translation>Suivez cet itinéraire : une application de navigation ignore les dangers.</translation>
    </message>
    <message>
      <source>The plan does not pass its check with the layers as they are now. Have it updated before a crew follows this sheet. {faults}</source>
      <translation>Le plan ne passe pas la vérification avec les couches actuelles. Faites-le mettre à jour avant qu'une équipe suive cette fiche. {faults}</translation>
    </message>
    <message>
      <source>New in this version: {orders}</source>
      <translation>Nouveau dans cette version : {orders}</translation>
    </message>
    <message>
      <source>Fly {bearing}</source>
      <translation>Suivez la route {bearing}</translation>
    </message>
    <message>
      <source>Head {bearing}</source>
      <translation>Avancez au {bearing}</translation>
    </message>
    <message>
      <source>{instruction}, round obstacles as on the map</source>
      <translation>{instruction}, en contournant les obstacles comme sur la carte</translation>
    </message>
    <message>
      <source>Done</source>
      <translation>Fait</translation>
    </message>
    <message>
      <source>Arrive {arrive}, first take-off {launch}</source>
      <translation>Arrivée {arrive}, premier décollage {launch}</translation>
    </message>
    <message>
      <source>Stay parked until {time}, and until every drone is back on board.</source>
      <translation>Restez stationné jusqu'à {time}, et jusqu'au retour à bord de tous les drones.</translation>
    </message>
    <message>
      <source>{vehicle}, trip {trip}: take-off {leave}, back {back}, {load} for {stops}</source>
      <translation>{vehicle}, tournée {trip} : décollage {leave}, retour {back}, {load} pour {stops}</translation>
    </message>
    <message>
      <source>{site}, {vehicle}, trip {trip}: {incident}</source>
      <translation>{site}, {vehicle}, tournée {trip} : {incident}</translation>
    </message>
    <message>
      <source>You ride on {carrier}, which is back at base {base} at {back}.</source>
      <translation>Vous êtes à bord de {carrier}, qui rentre à la base {base} à {back}.</translation>
    </message>
    <message>
      <source>Board {carrier} at base {base} by {leave}. It brings you back at {back}.</source>
      <translation>Montez à bord de {carrier} à la base {base} avant {leave}. Il vous ramène à {back}.</translation>
    </message>
    <message>
      <source>Take off from {carrier}, launch site {site}</source>
      <translation>Décollez de {carrier}, site de lancement {site}</translation>
    </message>
    <message>
      <source>It parks at {arrive}. Load from it, and take off at {leave}.</source>
      <translation>Il stationne à {arrive}. Prenez-y la charge et décollez à {leave}.</translation>
    </message>
    <message>
      <source>Land on {carrier}, launch site {site}</source>
      <translation>Posez-vous sur {carrier}, site de lancement {site}</translation>
    </message>
    <message>
      <source>Arrive {time}</source>
      <translation>Arrivée {time}</translation>
    </message>
    <message>
      <source>It stays parked until {time}.</source>
      <translation>Il reste stationné jusqu'à {time}.</translation>
    </message>
    <message>
      <source>{vehicle} is lost and out of service. Do not start a trip with it.</source>
      <translation>{vehicle} est perdu et hors service. Ne commencez aucune tournée avec lui.</translation>
    </message>
    <message>
      <source>This plan has no more trips for you. Stay at the base.</source>
      <translation>Ce plan n'a plus de tournée pour vous. Restez à la base.</translation>
    </message>
    <message>
      <source>Each bearing is a true track over the ground, and not a compass heading.</source>
      <translation>Chaque direction est une route vraie par rapport au sol, et non un cap compas.</translation>
    </message>
    <message>
      <source>Base {base}, airspeed {speed:g} km/h, {low:g} to {high:g} m above ground, reserve {reserve:g} %.</source>
      <translation>Base {base}, vitesse air {speed:g} km/h, de {low:g} à {high:g} m au-dessus du sol, réserve de {reserve:g} %.</translation>
    </message>
    <message>
      <source>At each stop it descends to {height:g} m above ground.</source>
      <translation>À chaque arrêt, il descend jusqu'à {height:g} m au-dessus du sol.</translation>
    </message>
    <message>
      <source>It lands at each stop.</source>
      <translation>Il atterrit à chaque arrêt.</translation>
    </message>
    <message>
      <source>Planned for wind of {speed:g} m/s from {direction:g}°.</source>
      <translation>Planifié pour un vent de {speed:g} m/s venant du {direction:g}°.</translation>
    </message>
    <message>
      <source>Planned for still air.</source>
      <translation>Planifié sans vent.</translation>
    </message>
    <message>
      <source>Base {base}, at each road's speed up to {speed:g} km/h.</source>
      <translation>Base {base}, à la vitesse de chaque route, jusqu'à {speed:g} km/h.</translation>
    </message>
    <message>
      <source>Base {base}, {speed:g} km/h.</source>
      <translation>Base {base}, {speed:g} km/h.</translation>
    </message>
    <message>
      <source>Under way. The directions start where the plan has you at {time}.</source>
      <translation>En route. L'itinéraire commence là où le plan vous situe à {time}.</translation>
    </message>
    <message>
      <source>Spare cargo, not for delivery</source>
      <translation>Surplus, à ne pas livrer</translation>
    </message>
    <message>
      <source>Drone {vehicle}</source>
      <translation>Drone {vehicle}</translation>
    </message>
    <message>
      <source>On board: {load}</source>
      <translation>À bord : {load}</translation>
    </message>
    <message>
      <source>Load: {load}</source>
      <translation>Charge : {load}</translation>
    </message>
    <message>
      <source>Trip {trip}, continued</source>
      <translation>Tournée {trip}, suite</translation>
    </message>
    <message>
      <source>Back at base {base}</source>
      <translation>Retour à la base {base}</translation>
    </message>
    <message>
      <source>Trip {trip}: load {load:g} kg, leave {leave}, back {back}, {length:.1f} km</source>
      <translation>Tournée {trip} : charge {load:g} kg, départ {leave}, retour {back}, {length:.1f} km</translation>
    </message>
    <message>
      <source>lands with {battery:.0f} % battery</source>
      <translation>atterrit avec {battery:.0f} % de batterie</translation>
    </message>
    <message>
      <source>{battery:.0f} % battery</source>
      <translation>{battery:.0f} % de batterie</translation>
    </message>
    <message>
      <source>cruise at least {height:g} m above ground</source>
      <translation>croisière à au moins {height:g} m du sol</translation>
    </message>
    <message>
      <source>{height:g} m above ground</source>
      <translation>{height:g} m au-dessus du sol</translation>
    </message>
    <message>
      <source>Arrive {arrive}, leave {leave}</source>
      <translation>Arrivée {arrive}, départ {leave}</translation>
    </message>
    <message>
      <source>Priority {priority}</source>
      <translation>Priorité {priority}</translation>
    </message>
    <message>
      <source>All parts together: {load}</source>
      <translation>Toutes les parties ensemble : {load}</translation>
    </message>
    <message>
      <source>Battery on leaving {battery:.0f} %</source>
      <translation>Batterie au départ {battery:.0f} %</translation>
    </message>
    <message>
      <source>Deadline {time}: {minutes:.1f} min late</source>
      <translation>Échéance {time} : {minutes:.1f} min de retard</translation>
    </message>
    <message>
      <source>Deadline {time}</source>
      <translation>Échéance {time}</translation>
    </message>
    <message>
      <source>{minutes} min on foot, there and back</source>
      <translation>{minutes} min à pied, aller et retour</translation>
    </message>
    <message>
      <source>Stop at</source>
      <translation>Arrêt à</translation>
    </message>
    <message>
      <source>Incident at</source>
      <translation>Incident à</translation>
    </message>
    <message>
      <source>Fly no nearer. The incident is {walk:.0f} m further, on foot</source>
      <translation>Ne volez pas plus près. L'incident est {walk:.0f} m plus loin, à pied</translation>
    </message>
    <message>
      <source>Fly no nearer. The incident is {walk:.0f} m further, on foot on bearing {bearing}</source>
      <translation>Ne volez pas plus près. L'incident est {walk:.0f} m plus loin, à pied à l'azimut {bearing}</translation>
    </message>
    <message>
      <source>Walk {walk:.0f} m</source>
      <translation>Marchez {walk:.0f} m</translation>
    </message>
    <message>
      <source>Walk {walk:.0f} m on bearing {bearing}</source>
      <translation>Marchez {walk:.0f} m à l'azimut {bearing}</translation>
    </message>
    <message>
      <source>{walk}, {length:.0f} m of it in damage</source>
      <translation>{walk}, dont {length:.0f} m dans les dégâts</translation>
    </message>
    <message>
      <source>Damage or flood, closed to drones too</source>
      <translation>Dégâts ou inondation, interdits aussi aux drones</translation>
    </message>
    <message>
      <source>Damage or flood</source>
      <translation>Dégâts ou inondation</translation>
    </message>
    <message>
      <source>thin grey lines</source>
      <translation>traits gris fins</translation>
    </message>
    <message>
      <source>green, dashed</source>
      <translation>vert, tireté</translation>
    </message>
    <message>
      <source>brown</source>
      <translation>brun</translation>
    </message>
    <message>
      <source>dark grey</source>
      <translation>gris foncé</translation>
    </message>
    <message>
      <source>No-fly zones for a time</source>
      <translation>Zones interdites de vol temporaires</translation>
    </message>
    <message>
      <source>purple, dotted</source>
      <translation>violet, pointillé</translation>
    </message>
    <message>
      <source>red, dashed</source>
      <translation>rouge, tireté</translation>
    </message>
    <message>
      <source>Wait here until {time}.</source>
      <translation>Attendez ici jusqu'à {time}.</translation>
    </message>
    <message>
      <source>Do not leave before {time}.</source>
      <translation>Ne partez pas avant {time}.</translation>
    </message>
    <message>
      <source>At the roundabout take exit {number}</source>
      <translation>Au rond-point, prenez la sortie {number}</translation>
    </message>
    <message>
      <source>Continue</source>
      <translation>Continuez</translation>
    </message>
    <message>
      <source>{instruction}, heading {compass}</source>
      <translation>{instruction}, direction {compass}</translation>
    </message>
    <message>
      <source>{instruction} to stay on {road}</source>
      <translation>{instruction} pour rester sur {road}</translation>
    </message>
    <message>
      <source>{instruction} onto {road}</source>
      <translation>{instruction} sur {road}</translation>
    </message>
    <message>
      <source>Head {compass} on {road}</source>
      <translation>Partez direction {compass} sur {road}</translation>
    </message>
    <message>
      <source>Head {compass}</source>
      <translation>Partez direction {compass}</translation>
    </message>
    <message>
      <source>Turn round. {instruction}</source>
      <translation>Faites demi-tour. {instruction}</translation>
    </message>
    <message>
      <source>Turn round</source>
      <translation>Faites demi-tour</translation>
    </message>
    <message>
      <source>Keep left</source>
      <translation>Serrez à gauche</translation>
    </message>
    <message>
      <source>Keep right</source>
      <translation>Serrez à droite</translation>
    </message>
    <message>
      <source>{instruction} (the sharper turn)</source>
      <translation>{instruction} (le virage le plus serré)</translation>
    </message>
    <message>
      <source>{instruction} (the gentler turn)</source>
      <translation>{instruction} (le virage le plus doux)</translation>
    </message>
    <message>
      <source>Turn sharp left</source>
      <translation>Tournez franchement à gauche</translation>
    </message>
    <message>
      <source>Turn sharp right</source>
      <translation>Tournez franchement à droite</translation>
    </message>
    <message>
      <source>Turn left</source>
      <translation>Tournez à gauche</translation>
    </message>
    <message>
      <source>Turn right</source>
      <translation>Tournez à droite</translation>
    </message>
    <message>
      <source>Plan version {version}, made {date}</source>
      <translation>Version {version} du plan, établie le {date}</translation>
    </message>
    <message>
      <source>north</source>
      <translation>nord</translation>
    </message>
    <message>
      <source>north-east</source>
      <translation>nord-est</translation>
    </message>
    <message>
      <source>east</source>
      <translation>est</translation>
    </message>
    <message>
      <source>south-east</source>
      <translation>sud-est</translation>
    </message>
    <message>
      <source>south</source>
      <translation>sud</translation>
    </message>
    <message>
      <source>south-west</source>
      <translation>sud-ouest</translation>
    </message>
    <message>
      <source>west</source>
      <translation>ouest</translation>
    </message>
    <message>
      <source>north-west</source>
      <translation>nord-ouest</translation>
    </message>
    <message>
      <source>A hexagon is a launch site, and on a driver's map the thin lines from it are the drones' flights.</source>
      <translation>Un hexagone est un site de lancement, et sur la carte d'un conducteur les traits fins qui en partent sont les vols des drones.</translation>
    </message>
    <message>
      <source>A diamond is the base, and a dotted line to a square is a walk. Bearings are from true north. Each distance is how far to go after its instruction.</source>
      <translation>Le losange est la base, et un pointillé vers un carré est un trajet à pied. Les azimuts partent du nord vrai. Chaque distance est à parcourir après son instruction.</translation>
    </message>
    <message>
      <source>Base {base}: stops {stops}, {load:g} kg, {length:.2f} km at {speed:g} km/h, minute {start:.1f} to {end:.1f}.</source>
      <translation>Base {base} : arrêts {stops}, {load:g} kg, {length:.2f} km à {speed:g} km/h, de la minute {start:.1f} à {end:.1f}.</translation>
    </message>
    <message>
      <source>Battery at the end: {battery:.0f} %.</source>
      <translation>Batterie à la fin : {battery:.0f} %.</translation>
    </message>
    <message>
      <source>Stop {seq} of {vehicle}, trip {trip}: priority {priority}, {demand:g} kg, minute {arrive:.1f}, {walk:.0f} m from the incident.</source>
      <translation>Arrêt {seq} de {vehicle}, tournée {trip} : priorité {priority}, {demand:g} kg, minute {arrive:.1f}, à {walk:.0f} m de l'incident.</translation>
    </message>
    <message>
      <source>{metres:.0f} m of the walk lie in damage.</source>
      <translation>{metres:.0f} m du trajet à pied sont en zone endommagée.</translation>
    </message>
    <message>
      <source>{carrier} is parked here from minute {start:.1f} to {end:.1f}, for {drones}.</source>
      <translation>{carrier} stationne ici de la minute {start:.1f} à {end:.1f}, pour {drones}.</translation>
    </message>
    <message>
      <source>Not served, priority {priority}: {reason}. {detail}</source>
      <translation>Non desservi, priorité {priority} : {reason}. {detail}</translation>
    </message>
    <message>
      <source>Not served: {reason}. {detail}</source>
      <translation>Non desservi : {reason}. {detail}</translation>
    </message>
    <message>
      <source>"{folder}" already holds {files}, which no export wrote. Move them, or choose another folder.</source>
      <translation>« {folder} » contient déjà {files}, qu'aucun export n'a écrits. Déplacez-les ou choisissez un autre dossier.</translation>
    </message>
    <message>
      <source>{output} would replace "{file}", which is read as {input}. Choose another file or layer.</source>
      <translation>{output} remplacerait "{file}", qui est lu comme {input}. Choisissez un autre fichier ou une autre couche.</translation>
    </message>
    <message>
      <source>An output</source>
      <translation>Une sortie</translation>
    </message>
    <message>
      <source>In {file}, field names are cut to 10 bytes: {fields}. GeoPackage keeps them whole.</source>
      <translation>Dans {file}, les noms de champ sont tronqués à 10 octets : {fields}. GeoPackage les garde entiers.</translation>
    </message>
    <message>
      <source>In {file}, {count} texts of the field "{field}" are cut to 254 bytes. GeoPackage keeps them whole.</source>
      <translation>Dans {file}, {count} textes du champ « {field} » sont tronqués à 254 octets. GeoPackage les garde entiers.</translation>
    </message>
    <message>
      <source>"{target}" cannot be written: {error} Close it elsewhere, free some space, or choose another place.</source>
      <translation>Impossible d'écrire « {target} » : {error} Fermez-le ailleurs, libérez de l'espace ou choisissez un autre emplacement.</translation>
    </message>
    <message>
      <source>it does not read back as it was written</source>
      <translation>sa relecture ne correspond pas à ce qui a été écrit</translation>
    </message>
    <message>
      <source>{error} The previous files could not all be put back. They are in: {folders}</source>
      <translation>{error} Les fichiers précédents n'ont pas tous pu être remis en place. Ils se trouvent dans : {folders}</translation>
    </message>
    <message>
      <source>something else changed it meanwhile</source>
      <translation>un autre processus l'a modifié entre-temps</translation>
    </message>
  </context>
</TS>
