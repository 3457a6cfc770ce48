#include "read/table/vocabulary.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr Spelling kEuropeanWords[] = {
    {Idea::filler,
     "of|the|in|for|by|on|a|an|s|de|del|la|le|les|des|du|di|da|do|der|em|en|w|v|ij|immediate|"
     "immediately|immediat*|inmediat*|imediat*|direct*|direkt*|unmittelbar*|total|required|"
     "needed|planned|complete|to complete|be completed|completion|working|list|000|000s|1000|ts"},
    {Idea::id,
     "id|ids|uid|code|codes|cod|codigo|codice|kod|no|nr|n°|num|number|numero|numer|*nummer|ref|"
     "key|clave|label|letter|letra|lettre|symbol|simbolo|sigla|identif*|kurzel|kennung|repere|"
     "wbs|lp|sno|cislo|№|код|номер|шифр|κωδικοσ"},
    {Idea::activity,
     "act|activ*|aktiv*|attivita|ativid*|task|tasks|job|jobs|step|item|operat*|operac*|"
     "vorgang|vorgange|vorgangs*|aufgabe*|tatigkeit*|taetigkeit*|arbeitspaket*|tache|taches|"
     "tarea*|tarefa*|compito|taak|czynnos*|zadani*|cinnost*|tevekenyseg*|faaliyet*|tehtava*|"
     "uppgift*|работа|работы|задача|задачи|δραστηριοτητα"},
    {Idea::name,
     "name|names|title|desc|descr*|details|designation|libelle|intitule|nom|nombre|nome|naam|"
     "omschrijving|*bezeichnung|*beschreibung|vorgangsname|opis|nazwa|nazev|popis|namn|navn|"
     "beskriv*|denumire|название|наименование|описание|περιγραφη"},
    {Idea::predecessor,
     "after|pre|pred|preds|prec|prev|previous|prior|predec*|predes*|preced*|preceed*|prereq*|"
     "prerreq*|requisit*|depend*|dep|deps|requires|needs|follows|ip|ipa|*vorganger|"
     "*vorgaenger|vorlaufer|voraussetzung*|abhangig*|abhaengig*|anteced*|anteces*|"
     "anterior*|anterieur*|prealable*|previa*|prelacion*|dipend*|voorganger*|voorafgaand*|"
     "afhankelijk*|poprzed*|predchu*|predchoz*|predchaz*|foregang*|forgang*|foregaende|"
     "megelozo*|elozmeny*|oncul*|onceki|edelta*|предшеств*|попередн*|προαπαιτουμεν*|προηγουμεν*"},
    {Idea::successor,
     "succ|succs|success*|suces*|next|following|followers|precedes|dependents|dependants|"
     "blocks|*nachfolger|suivant*|posterieur*|posterior*|siguiente*|seguinte*|opvolger*|"
     "succeeding|succeeded|nastepuj*|nastepn*|nasledn*|efterfolj*|последующ*|последовател*"},
    {Idea::lag, "lag|lags|wartezeit|versatz|decalage|desfase|desfasaje|*zeitabstand|latencia"},
    {Idea::lead, "lead|leads|overlap|uberlappung|solape|traslape|chevauchement"},
    {Idea::delay, "delay|offset|wait|waiting|attente|espera"},
    {Idea::parent, "parent|parents|ubergeordnet*|padre|pai"},
    {Idea::outline, "wbs|outline|gliederung*|psp|edt|eap|esquema|hierarch*|indent*|сдр"},
    {Idea::level, "level|depth|indent*|ebene|gliederungsebene|nivel|niveau|livello|уровень"},
    {Idea::milestone, "milestone*|meilenstein*|jalon|hito|marco|mijlpaal|milstolpe|веха"},
    {Idea::summary,
     "summary|phase|stage|group|heading|section|sammelvorgang|recapitulati*|fase|resumen|этап"},
    {Idea::result,
     "variance|deviation|sigma|probability|z|path|paths|makespan|solution|answer|result|results|"
     "varianz|varianza|pfad|chemin|ruta|camino"},
    {Idea::progress,
     "complete|completed|done|used|consumed|pct|perc|percentage|prozent*|fertig|erledigt|avance*|"
     "avanzamento|porcentaje|concluid*|completad*|share|anteil"},
    {Idea::unrelated,
     "completion|fertig*|budget|qty|quantity|amount|people|persons|staff|men|manpower|team|score|"
     "rank|rating|age|salary|risk|allocation|weighting|phone|email|role"},
    {Idea::type, "type|types|typ|tipo|kind|art"},
    {Idea::relation, "relation*|relacion*|link|links|anordnungsbeziehung*"},
    {Idea::from, "from|tail|source|src|origin*|origen|origem|von|desde|van|fran|fra|od|от"},
    {Idea::to, "to|head|target|dst|dest|destin*|nach|bis|vers|hasta|para|naar|till|til|до"},
    {Idea::start, "start*|begin*|initial*|inicial|inicio|inizi*|debut|anfang*|poczat*|начал*"},
    {Idea::end,
     "end|ending|ende|endknoten|endereignis|finish*|fin|fine|fim|final*|terminal|eind*|"
     "konc*|koniec|конеч*|окончание"},
    {Idea::event,
     "node*|event*|vertex|*knoten|*ereignis|noeud|noud|sommet|etape|nodo|nudo|suceso|wezel|"
     "zdarzenie|uzel|событие"},
    {Idea::arrow, "arrow|arc|arco|edge|pfeil|kante|fleche|flecha"},
    {Idea::divisible, "divisib*|divisiv*|splittable|teilbar|deelbaar|podzieln*|delbar|делим*"},
    {Idea::duration,
     "dur|cdur|ndur|durat*|durac*|duree|durees|durada|*dauer|*duur|trwania|trvani|varaktighet|"
     "varighed|"
     "varighet|idotartam|kesto|sure|suresi|*длительность|*продолжительность|тривалість|διαρκεια"},
    {Idea::time,
     "time|times|ctime|ntime|normaltime|crashtime|length|*zeit|temps|delai|tiempo*|tempo|tempi|*"
     "tijd|czas|doba|cas|tid|timp|"
     "время|χρονοσ"},
    {Idea::normal,
     "normal*|normalcost|normaltime|ncost|ntime|ndur|normaal*|norm|regular|standard|нормальн*"},
    {Idea::expected,
     "expected|estimat*|estimad*|estime*|est|mean|average|te|erwartet*|esperad*|attes*|prevu*"},
    {Idea::optimistic, "opt|optim*|ottim*|otim*|optym*|best|оптимист*"},
    {Idea::likely,
     "likely|ml|probab*|provavel|realis*|modal|*wahrscheinlich|waarschijnlijk*|prawdopodobn*|"
     "haufigst*|trolig*|sannolik*|вероятн*"},
    {Idea::pessimistic, "pes|pess|pessim*|pesim*|pesym*|worst|conservative|пессимист*"},
    {Idea::least, "min|tmin|minim*|mindest*|shortest|kurzeste|минимальн*"},
    {Idea::most, "max|tmax|maxim*|massim*|longest|allowable|allowed|possible|максимальн*"},
    {Idea::crash,
     "crash*|crashcost|crashtime|ccost|ctime|cdur|shortened|emergency|limite|ruptura|expedit*|rush|"
     "fast|fastest|accel*|aceler*"
     "|beschleunigt*|verkurzt*|urgen*|intensiv*|"
     "quiebre|verkort*|forcer*|"
     "choque|tope|compress*|comprimid*|reduced|reduit*|reducid*|reduzid*|ridott*|versneld*|"
     "graniczn*|skrocon*|ускорен*"},
    {Idea::reduction,
     "reduction|crashable|reduccion|reducao|riduzione|saving|saved|shortening|*verkurzung"},
    {Idea::cost,
     "cost|costs|ncost|ccost|normalcost|crashcost|surcout|coste|costes|costo|costos|costi|cout|"
     "couts|custo*|*"
     "kosten|kost|*kostnad|koszt*|"
     "naklady|price|maliyet*|стоимость|затраты|κοστοσ"},
    {Idea::slope, "slope|gradient|marginal|pente|pendiente|pendenza|*steigung|grenzkosten"},
    {Idea::per, "per|each|pro|par|por|je|al|daily|weekly|unitario|unitaire"},
    {Idea::unit, "unit|units|period|periods|ze|zeiteinheit|daily|weekly|unitario|unitaire"},
    {Idea::extra,
     "extra|additional|added|increase|incremental|delta|mehrkosten|zusatz*|surcout|adicional"},
    {Idea::other,
     "early|earliest|late|latest|es|ef|ls|lf|float|slack|buffer|wait|waiting|variance|var|"
     "deviation|sd|std|sigma|"
     "critical|resource*|actual|remaining|baseline|date|dates|datum|fecha|percent|progress|"
     "status|note|notes|comment*|remark*|owner|assign*|responsa*|responsib*|priority|crew|"
     "workers|count|indirect|effort|work|spent|logged|worked|faz|fez|saz|sez|fruh*|spat*|*puffer|"
     "marge|holgura|"
     "folga|ressource*|recurso*|bemerkung*|kommentar*|verantwortlich*"}};

// Chinese, simplified and traditional; Japanese; Korean; Vietnamese; Indonesian and Malay.
constexpr Spelling kAsianWords[] = {
    {Idea::filler,
     "소요|직전|thuc hien|hoan thanh|cac|cua|yang|pengerjaan|pelaksanaan|penyelesaian"},
    {Idea::id,
     "*编号|*編號|*代号|*代號|*序号|*序號|*代码|*代碼|*番号|*記号|*コード|*번호|*기호|*코드|"
     "ma|ky hieu|ki hieu|stt|tt|kode|nomor|simbol"},
    {Idea::activity,
     "*工作|*活动|*活動|*任务|*任務|*工序|*作业|*作業|*タスク|*アクティビティ|*工程|*활동|*작업|*"
     "공정|*업무|*태스크|"
     "cong viec|cv|hoat dong|nhiem vu|cong tac|hang muc|kegiatan|aktifitas|pekerjaan|tugas"},
    {Idea::name,
     "*名|*内容|*內容|*描述|*说明|*說明|*説明|*이름|*명칭|*작업명|*활동명|*내용|*설명|"
     "ten|noi dung|mo ta|nama|uraian|deskripsi"},
    {Idea::predecessor,
     "*紧前|*緊前|*前置|*先行|*前驱|*前导|*先决|*依赖|*依存|*前提|*前工程|*前作業|*선행|"
     "truoc|phu thuoc|tien quyet|tien nhiem|trinh tu|pendahulu*|mendahului|didahului|sebelum*|"
     "prasyarat|ketergantungan"},
    {Idea::successor,
     "*紧后|*緊後|*后续|*後續|*后继|*后置|*後続|*後工程|*후행|*후속|"
     "sau|tiep theo|ke tiep|pengikut|mengikuti|lanjutan|selanjutnya|berikutnya|sesudahnya|penerus"},
    {Idea::lag, "*时距|*時距|*滞后|*延隔|*ラグ|*지연|do tre|jeda"},
    {Idea::type, "*类型|*類型|*種類|*タイプ|*유형|loai|jenis|tipe"},
    {Idea::relation, "*关系|*關係|*関係|*관계|quan he|hubungan"},
    {Idea::parent, "*父|*上级|*親タスク|*상위|induk"},
    {Idea::milestone, "*里程碑|*マイルストーン|*마일스톤"},
    {Idea::from, "*箭尾|*始点|*起点|*起點|tu|dari"},
    {Idea::to, "*箭头|*箭頭|*终点|*終點|*終点|ke"},
    {Idea::start, "*开始|*開始|*起始|*시작|bat dau|mulai|awal"},
    {Idea::end, "*结束|*結束|*終了|*종료|ket thuc|selesai|akhir"},
    {Idea::event, "*节点|*節點|*事件|*結合点|*ノード|*노드|*단계|su kien|nut|simpul|peristiwa"},
    {Idea::duration,
     "*工期|*持续|*持續|*历时|*歷時|*时长|*天数|*天數|*周数|*週數|*所要|*期間|*日数|*週数|*기간|*"
     "일수|*소요일|"
     "thoi luong|durasi|tempoh"},
    {Idea::time, "*时间|*時間|*耗时|*工时|*시간|thoi gian|so ngay|so tuan|waktu|lama|masa"},
    {Idea::normal, "*正常|*標準|*标准|*通常|*정상|*표준|binh thuong"},
    {Idea::expected,
     "*期望|*预计|*期待|*기대|*예상|du kien|ky vong|trung binh|perkiraan|diharapkan"},
    {Idea::optimistic, "*乐观|*樂觀|*楽観|*낙관|lac quan"},
    {Idea::likely, "*最可能|*最可|*最頻|*최빈|*최가능|kha di|thuong gap|kha nang|mungkin"},
    {Idea::pessimistic, "*悲观|*悲觀|*悲観|*비관|bi quan"},
    {Idea::least, "*最短|*최단|*최소|ngan nhat|toi thieu"},
    {Idea::most, "*最长|*最長|*최장|*최대|dai nhat|toi da"},
    {Idea::crash,
     "*赶工|*趕工|*应急|*极限|*極限|*特急|*特快|*긴급|*특급|*속성|rut ngan|khan truong|percepatan|"
     "dipercepat|cepat"},
    {Idea::reduction, "*可压缩|*可缩短|*可縮短|*短縮可能|*단축가능"},
    {Idea::cost, "*费用|*費用|*成本|*コスト|*비용|chi phi|biaya|kos"},
    {Idea::slope, "*费率|*費率|*费用率|*斜率|*勾配|*구배|*기울기"},
    {Idea::per, "*每|*単位|*单位|*あたり|*当たり|moi"},
    {Idea::other,
     "*最早|*最迟|*最遲|*最晚|*最遅|*时差|*時差|*余裕|*资源|*資源|*人数|*人數|*方差|*分散|*日期|*"
     "日付|*備考|"
     "*备注|*備註|*负责|*担当|*进度|*進捗|*完成率|*关键|*工作量|*여유|*인원|*비고|*담당|*분산|*"
     "날짜|*진행률|"
     "som|muon|du tru|ghi chu|nhan luc|phuong sai|tanggal|catatan|pekerja|varians|bobot"}};

constexpr Spelling kPhrases[] = {
    {Idea::successor,
     "followed by|required for|required by|prerequisite for|prerequisite to|predecessor of|"
     "predecessor to|precede a|must precede|activity after|activities after|tasks after|"
     "needed for|needed by"},
    {Idea::predecessor,
     "blocked by|waits for|must follow|successor of|activity before|activities before|"
     "tasks before|dependent on|waits on|waiting on|waiting for|work before|starts after|start "
     "after|bat dau sau|sau cong viec|sau khi"},
    {Idea::other,
     "number of pred|no of pred|number of succ|no of succ|num pred|num succ|n pred|n succ"},
    {Idea::arrow, "i j|from to"},
    {Idea::not_before,
     "not before|no earlier than|not earlier than|snet|release time|ready time|nicht vor|pas "
     "avant|no antes"},
    {Idea::parent, "part of|subtask of|sub task of|belongs to"},
    {Idea::reduction,
     "crash by|crashed by|shorten by|shortened by|reduce by|reduced by|can be crashed|can be "
     "shortened|can be reduced|can be cut"}};

}  // namespace

std::span<const Spelling> european_words() { return kEuropeanWords; }
std::span<const Spelling> asian_words() { return kAsianWords; }
std::span<const Spelling> phrases() { return kPhrases; }

}  // namespace cpmtrace::tabular
