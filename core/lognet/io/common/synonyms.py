"""The words that people use for our columns, roles and units, in English and Chinese."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Without letter case, spacing, punctuation or full-width forms."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def _ranked(words: Mapping[str, str]) -> dict[str, dict[str, int]]:
    """Words before a bar are better evidence than those after it."""
    return {
        name: {word: rank for rank, part in enumerate(text.split("|")) for word in part.split()}
        for name, text in words.items()
    }


_POINTS = {
    "x": "lon lng long lngs lons longitudes longitude 经度 經度 东经 東經 "
    "| easting xcoord xcoordinate coordx pointx x坐标 x座標 横坐标",
    "y": "lat lats latitudes latitude 纬度 緯度 北纬 北緯 | northing ycoord ycoordinate coordy "
    "pointy y坐标 y座標 纵坐标",
}
_ENDS = {
    "from": "origin fromid originid fromsite fromnode startnode start source 起点 "
    "起點 出发地 起点编号",
    "to": "destination dest toid destinationid tosite tonode endnode end target 终点 "
    "終點 目的地 终点编号",
}
_SITES = _POINTS | {
    "id": "siteid nodeid locationid customerid facilityid identifier 编号 編號 "
    "站点编号 节点编号 客户编号 "
    "| code sitecode node placemarkid 代码 编码 代碼 編碼 | no nr number 序号 序號 | objectid fid",
    "name": "sitename locationname placename customername facilityname 名称 名稱 站点名称 节点名称 "
    "客户名称 地点名称 门店名称 地名 名字 | label",
    "role": "角色 | type sitetype nodetype 类型 類型 节点类型 站点类型 | kind "
    "category 类别 類別 | folder",
    "status": "状态 狀態",
    "demand": "需求量 需求 | quantity qty 订货量",
    "capacity": "容量 | cap maxcapacity 能力 库容",
    "supply": "供应量 供應量 供给量 供应 供應 | stock 库存",
    "commodity": "物资 物資 物资种类 | product goods 货物 商品",
    "open_cost": "openingcost 开设成本 建设成本 開設成本 建設成本 "
    "| fixedcost fixedcosts setupcost 固定成本",
    "run_cost": "runningcost operatingcost 运营成本 營運成本",
    "handling_cost": "处理成本 處理成本 装卸成本",
    "handling_time": "处理时间 處理時間 装卸时间",
    "attack_cost": "攻击成本 攻擊成本",
    "penalty": "shortagepenalty 惩罚成本 懲罰成本 缺货成本 缺货惩罚",
    "tier": "echelon 层级 層級 | level 级别",
}
_PERIOD = {"period": "周期 週期 时期 時期 阶段"}
_ROADS = {
    "id": "roadid linkid edgeid 编号 編號 路段编号 道路编号",
    "name": "roadname streetname 名称 名稱 道路名称 路名",
    "oneway": "单行 單行 单向 單向 单行道",
    "risk": "风险 風險 风险值",
    "deviation": "偏差 风险偏差",
}
_LENGTH = "arclength linklength len 长度 長度 里程 | distance dist km 距离 距離"

# By table, then by column.
SYNONYMS = {
    "sites": _ranked(_SITES),
    "roads": _ranked(_ROADS | _ENDS | {"length": _LENGTH}),
    "distances": _ranked(_ENDS | {"distance": "dist km 距离 距離 里程 | length 长度 長度"}),
    "vehicles": {},
    "links": _ranked(
        _ENDS | _PERIOD | {"unit_cost": "单位成本 單位成本 单位运费 | cost 运费 成本"}
    ),
    "periods": _ranked(_SITES | _PERIOD),
    "population": _ranked(_POINTS | {"population": "pop people residents 人口 人口数 人口數"}),
}
TABLE_NAMES = _ranked(
    {
        "sites": "site locations nodes 站点 节点 地点 站點 節點",
        "roads": "road streets edges 道路 路网 路段 路網",
        "distances": "distance distancematrix matrix mileage time traveltime drivetime 里程表 "
        "距离 距離 距离矩阵",
        "links": "lanes 线路 線路",
        "periods": "周期 週期",
        "population": "人口",
        "vehicles": "vehicle truck lorry lorries van fleet vehicletype 车辆 車輛 车型 車型 车队 "
        "車隊 运力 運力",
    }
)
# For a role of this name, and failing that for a model's only role of this kind.
ROLE_WORDS = _ranked(
    {
        "factory": "工厂 工廠",
        "satellite": "卫星 衛星 中转站 中轉站",
        "depot": "warehouse dc distributioncentre distributioncenter "
        "仓库 倉庫 自营仓 配送中心 车场",
        "transit": "中转点 中轉點",
        "centre": "center logisticscenter dc distributioncentre distributioncenter hub "
        "物流中心 配送中心",
        "warehouse": "仓库 倉庫 自营仓",
    }
)
KIND_WORDS = _ranked(
    {
        "source": "source supply supplier factory factories plant 供应点 供應點 "
        "供应商 供應商 工厂 工廠",
        "facility": "facility facilities depot hub warehouse dc distributioncentre "
        "distributioncenter 仓 倉 设施 設施 仓库 倉庫 自营仓 配送中心 中转站 中轉站 物流中心",
        "demand": "demand demandpoint demandsite customer client town store shop outlet drop "
        "branch camp village "
        "retailer dealer 经销商 經銷商 网点 網點 药店 超市 灾区 "
        "客户 客戶 顾客 门店 門店 需求 需求点 需求點 受灾点 受災點",
        "junction": "junction crossing intersection 路口 交叉口",
    }
)
CELL_WORDS = {
    "status": _ranked(
        {
            "candidate": "option optional proposed potential possible planned new 候选 候選 备选 "
            "備選 "
            "可选 可選 待定 拟建 擬建 新建",
            "open": "opened existing current active inuse operating operational fixed 开放 開放 "
            "开启 開啟 "
            "现有 現有 已有 已建 在用 运营中 營運中 必选 必選",
            "closed": "close shut inactive excluded rejected 关闭 關閉 停用 排除",
        }
    ),
    "oneway": _ranked({"1": "是 单行 單行 单向 單向", "0": "否 双向 雙向"}),
}

TOTALS = {
    "total",
    "totals",
    "sum",
    "grandtotal",
    "subtotal",
    "合计",
    "总计",
    "小计",
    "合計",
    "總計",
    "小計",
}
_UNIT_WORDS = _ranked(
    {
        "km": "kilometre kilometer 公里 千米",
        "m": "metre meter 米 公尺",
        "mi": "mile 英里",
        "ft": "feet foot 英尺",
        "t": "tonne ton mt 吨 噸 公吨 公噸",
        "kg": "kilogram 千克 公斤",
        "lb": "pound 磅",
        "kt": "kilotonne 千吨",
        "万吨": "萬噸",
        "": "unit piece pc pallet box boxe case item crate carton cage tote parcel bag drum "
        "件 箱 个 個 托盘 托盤 袋",  # Merely counted.
    }
)
_NOTE = re.compile(r"(.+?)\s*(?:\((.*)\)|\[(.*)\])", re.DOTALL)
_TAIL = re.compile(r"(.+?)(?:\s+in\s+|[\s_/,]+)([^\s_/,]+)", re.DOTALL)
_HEADINGS = {
    word
    for table in SYNONYMS.values()
    for name, own in table.items()
    for word in (fold(name), *own)
}


KNOWN_CHARACTERS = {
    character
    for words in (*SYNONYMS.values(), ROLE_WORDS, KIND_WORDS)
    for own in words.values()
    for character in "".join(own)
}


def meaning(text: str, words: Mapping[str, Mapping[str, int]]) -> str | None:
    """The entry of `words` that a text stands for, also in the plural."""
    forms = {fold(text), fold(text).removesuffix("s")} - {""}
    return next((name for name, own in words.items() if forms & {fold(name), *own}), None)


def unit_named(text: str) -> str | None:
    """Of "t/day", the "t". It is "" for things that are counted, and None if unknown."""
    return meaning(re.split(r"/| per ", text)[0], _UNIT_WORDS)


def split_heading(heading: str) -> tuple[str, str]:
    """A heading's name, folded, and any note in brackets or unit that follows it."""
    text = unicodedata.normalize("NFKC", heading[:200]).strip()
    if noted := _NOTE.fullmatch(text):
        return fold(noted[1]), (noted[2] or noted[3] or "").strip()
    if (tailed := _TAIL.fullmatch(text)) and unit_named(tailed[2]):
        return fold(tailed[1]), tailed[2]
    return fold(text), ""


def is_heading(text: str) -> bool:
    """Whether it is a name for a column of any of our tables."""
    return split_heading(text)[0] in _HEADINGS


def is_axis(heading: str) -> bool:
    """Whether it is a name for a coordinate."""
    name = split_heading(heading)[0]
    return any(name == axis or name in SYNONYMS["sites"][axis] for axis in "xy")
