// The words of headings in the languages that planners write in, likeliest first. An underscore joins the words of
// a phrase. Letter case and accents do not count.

const PRICE =
  'cost costs price prices capex fee charge tariff fare quote amount kosten preis betrag coût coûts prix tarif ' +
  'montant coste costo costos precio importe custo preço prezzo prijs kostnad pris omkostning hinta kustannus koszt ' +
  'cena náklady költség ár preț maliyet fiyat ücret biaya harga стоимость цена вартість ціна κόστος τιμή 成本 费用 ' +
  '費用 价格 價格 造价 コスト 価格 料金 비용 가격 التكلفة עלות';
const DISTANCE =
  'distance dist length len km kms kilometres kilometers miles mileage metres meters entfernung distanz länge abstand longueur ' +
  'distancia longitud distanza lunghezza comprimento afstand lengte avstånd avstand längd etäisyys odległość długość ' +
  'vzdálenost délka távolság distanță mesafe uzaklık uzunluk jarak расстояние длина відстань км απόσταση 距离 距離 ' +
  '长度 里程 거리 المسافة מרחק';
const WEIGHT = 'weight wt gewicht poids peso waga вес 权重 重み';
const TIME =
  'time duration minutes delay latency zeit dauer fahrzeit temps durée tiempo tempo tijd czas süre время 时间';
const MONEY = 'eur usd gbp chf euro euros € $ £ value valor valeur valore wert metric mrc opex rent monthly';

export const VOCABULARY = {
  source:
    'from source src origin orig start begin tail init departure headend von quelle ursprung abfahrt startort de desde ' +
    'origen origem origine départ da partenza van herkomst fra från mistä lähtö skąd od z źródło początek odkud ' +
    'honnan de_la kaynak nereden başlangıç çıkış kalkış dari asal откуда от из источник начало отправление ' +
    'отправления звідки από 起点 起點 起始 出发 出发地 始点 出発 出発地 출발 출발지 من מוצא',
  target:
    'to target tgt destination destiny dest dst end head term sink arrival tailend nach bis zu ziel senke ende ankunft zielort vers ' +
    'arrivée cible hasta hacia destino para até destinazione arrivo naar bestemming til till mihin kohde dokąd do ' +
    'cel koniec kam cíl hová la destinație hedef nereye bitiş varış ke tujuan куда до назначение назначения конец ' +
    'куди προς 终点 終點 到达 目的地 終点 到着 到着地 도착 도착지 إلى יעד',
  cost: [PRICE, DISTANCE, WEIGHT, TIME, MONEY].join(' '),
  price: PRICE,
  distance: DISTANCE,
  time: TIME,
  volume:
    'volume volumes demand demands traffic trips flow flows passengers pax quantity qty tonnes tons bedarf ' +
    'nachfrage menge verkehr volumen fahrten demande trafic flux voyageurs demanda tráfico tráfego viajes viagens ' +
    'flujo fluxo pasajeros domanda traffico vraag popyt ruch talep hacim спрос объем трафик поток 需求 需求量 流量 需要 수요',
  name:
    'name label site station city town node location place airport stop pop vertex facility bezeichnung standort ort stadt ' +
    'knoten bahnhof nom libellé gare ville commune lieu nœud noeud nombre sitio ciudad estación nodo municipio nome ' +
    'cidade local città località sito naam plaats stad locatie navn namn nimi kaupunki nazwa miasto název město név ' +
    'város nume oraș ad adı isim şehir il nama kota название имя наименование город узел пункт назва місто όνομα πόλη ' +
    '名称 名稱 站点 城市 节点 名前 都市 地点 拠点 이름 도시 الاسم שם capital',
  id: 'id code key iata icao nr no number index objectid fid gid kürzel kennung nummer código codice kod код 编号 代码',
  latitude:
    'latitude lat lattitude latitute breite breitengrad latitud latitudine breedtegraad breddegrad leveysaste szerokość šířka szélesség ' +
    'enlem lintang широта πλάτος 纬度 緯度 위도',
  longitude:
    'longitude lon lng long longtitude longitute logitude längengrad länge longitud longitudine lengtegraad lengdegrad længdegrad pituusaste długość ' +
    'délka hosszúság boylam bujur долгота довгота μήκος 经度 經度 経度 경도',
  x: 'x xcoord coordx xpos posx easting east rechtswert ost',
  y: 'y ycoord coordy ypos posy northing north hochwert nord',
  point:
    'coordinates coords coordinate position gps geometry geom wkt point geopoint latlon latlng latlong koordinaten ' +
    'coordonnées coordenadas координаты 坐标 座標',
  /** Numbers that describe a link and are not its cost. */
  other:
    'capacity bandwidth speed gbps mbps lanes fibres fibers year date type line routes hops population kapazität jahr ' +
    'capacité année capacidad año stops voltage kv circuits timestamp size degree elevation altitude ' +
    'inhabitants einwohner habitants habitantes abitanti inwoners nüfus население supply ' +
    'cables wires reactance resistance impedance susceptance ohm mva diameter bw mtu vlan priority ' +
    'probability prob odds failure failures availability reliability risk mtbf mttr loss attenuation osnr utilisation ' +
    'utilization',
  neighbour:
    'neighbour neighbours neighbor neighbors adjacent adjacency connections connected_to parent uplink nachbar nachbarn voisins vecinos vizinhos',
  zone: 'zone utm utm_zone huso fuso fuseau zona sone epsg srid',
  trafficZone: 'zone zones taz centroid bezirk',
  /** Where a cable is plugged in. */
  socket: 'port interface intf ifname termination slot anschluss',
  /** What tells two towns of one name apart. */
  region: 'state province country county region bundesland land pays país estado provincia',
  /** Words about a site that are not its name. */
  remark:
    'note notes comment comments remark remarks description status state class category kind address url port interface',
  unit: 'unit units uom einheit unité unidad unidade',
  currency: 'currency ccy währung devise moneda moeda valuta waluta',
  total:
    'total totals subtotal sub_total grand_total sum summe gesamt gesamtsumme gesamtergebnis zwischensumme insgesamt ' +
    'totaux somme sous_total suma soma totale somma totaal totalt summa i_alt yhteensä razem ogółem celkem součet ' +
    'összesen toplam genel_toplam jumlah итого всего сумма разом σύνολο 合计 合計 总计 總計 総計 小计 小計 합계 المجموع ' +
    'σ ∑ tổng tổng_cộng รวม إجمالي gesamtkosten gesamtpreis gesamtlänge totalen ukupno kokku всього average mittelwert durchschnitt moyenne promedio',
  /** What the rows or columns of an O-D matrix are meant to add up to. */
  margin:
    'all production productions attraction attractions generation target targets future forecast oi o_i dj d_j origins destinations',
  /** In the names of files and sheets. */
  sites: 'sites nodes stations cities towns locations places stops standorte knoten orte nodos sitios noeuds nœuds',
  demands:
    'demand demands od o_d trips traffic flow flows requests commodities bedarf bedarfe nachfrage verkehr demande demandes ' +
    'trafic demanda demandas procura tráfego tráfico viagens viajes domanda domande traffico vraag popyt talep спрос трафик 需求 需要',
  links:
    'links link edges arcs costs cost prices distances distance kanten verbindungen strecken kosten entfernungen liens ' +
    'liaisons arêtes coûts enlaces costos distancias ligações custos collegamenti costi distanze afstanden',
} as const;

export type Topic = keyof typeof VOCABULARY;
