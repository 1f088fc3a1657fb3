"""The words of a heading, and what they say about the column under it.

In `SIGNS`, words before the first bar name a column, words after it only hint at it, and words
after a second bar rule it out. Chinese words are found anywhere in a heading.
"""

import re
import unicodedata
from typing import NamedTuple

_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+|[^\W\d_a-zA-Z]+|[£$€¥₹#]")
_SIMPLIFIED = str.maketrans(
    "單編號碼稱類質態狀經緯噸儲庫倉運費價車載輛數時間鐘週貨達發點終離長務裝設層級應給門戶萬處罰營擊區鎮縣風險窗開關訂銷額標負"
    "駛趟趕選帶員現況條",
    "单编号码称类质态状经纬吨储库仓运费价车载辆数时间钟周货达发点终离长务装设层级应给门户万处罚营击区镇县风险窗开关订销额标负"
    "驶趟赶选带员现况条",
)


class Signs(NamedTuple):
    naming: tuple[str, ...] = ()
    hinting: tuple[str, ...] = ()
    against: tuple[str, ...] = ()


class Heading:
    def __init__(self, text: str) -> None:
        self.text = unicodedata.normalize("NFKC", text[:200]).translate(_SIMPLIFIED)
        self.words = [word.lower() for word in _WORD.findall(self.text)]
        pairs = map("".join, zip(self.words, self.words[1:], strict=False))
        self._forms = {
            form for word in (*self.words, *pairs) for form in (word, word.removesuffix("s"))
        }

    def has(self, words: str | tuple[str, ...]) -> bool:
        """Whether it has one of these words. Two that follow each other also count as one."""
        wanted = words.split() if isinstance(words, str) else words
        return any(word in (self._forms if word.isascii() else self.text) for word in wanted)


def _signs(words: dict[str, str]) -> dict[str, Signs]:
    return {
        name: Signs(*(tuple(part.split()) for part in text.split("|")))
        for name, text in words.items()
    }


_POSITION = "coordinate coord latlon latlng latlong lonlat 经纬度 坐标 座标"
_WINDOW = "window slot openinghours deliveryhours 时段 时间窗 营业时间 收货时间"
_OTHER_CODES = "post postal zip phone tel telephone fax area region country 邮 电话"
_MOST = "max maximum limit capacity 上限 最大 能力"
_POINTS = {
    "x": f"lon lng long longitude easting 经度 东经 西经 | x {_POSITION} | term haul lat latitude",
    "y": f"lat latitude northing 纬度 北纬 南纬 | y {_POSITION} | lon lng longitude",
}
_SITES = _POINTS | {
    "id": "id code cd ref identifier 编号 编码 代码 代号 | no nr num number # acct account key "
    f"| of count {_OTHER_CODES} status type vehicle",
    "name": "name desc description 名称 简称 店名 名字 | site location store shop customer client "
    "depot "
    "warehouse facility settlement place unit branch 单位 门店 客户 仓库 站点 地点 网点 "
    f"| contact manager driver type status id code no number {_OTHER_CODES} 联系 类型 地址",
    "role": "role 角色",
    "status": "status 状态 现状 现况",
    "town": "town city village 城市 城镇 | settlement place location county municipality 县 镇 "
    "地名 所在地 地点",
    "demand": "demand order need needed requirement required 需求 要货 订货 订单量 配送量 销量 "
    "需要 "
    "| volume vol weight quantity qty delivery drop sale load 重量 货量 数量 "
    f"| {_MOST} stock storage value date id no number",
    "capacity": "capacity throughput thruput storage 容量 库容 能力 吞吐 仓储 | cap max maximum "
    "limit output "
    "上限 最大 | vehicle truck used 车",
    "supply": "supply stock inventory available 供应 供给 库存 储备 | output production 产量",
    "commodity": "commodity item product good 物资 货物 商品 品类",
    "open_cost": "rent rental lease openingcost opencost fixed setup capex investment 租金 建设 "
    "建置 开设 固定 "
    "投资 | cost price 费用 成本 | handling attack shortage penalty stockout skip",
    "run_cost": "running operating opex upkeep 运营 营运 维护",
    "handling_cost": "handling 装卸 处理",
    "handling_time": "handling 装卸 处理",
    "attack_cost": "attack 攻击",
    "penalty": "penalty shortage stockout lostsale 惩罚 缺货",
    "skip_cost": "skip penalty outsource outsourcing courier 外包 放弃 惩罚",
    "tier": "tier echelon 层级 | level 级别",
    "earliest": f"earliest open opening ready 最早 开门 开始 | from start after {_WINDOW} | cost "
    "date close closing",
    "latest": f"latest close closing deadline due 最晚 最迟 关门 截止 结束 | by to until end "
    f"before {_WINDOW} | date",
    "service_time": "unload unloading service dwell stoptime droptime 卸货 服务 停留 | handling "
    "loading 装卸",
    "allowed_vehicles": "vehicle truck lorry 车型 车辆 | access 限行 | cost count",
    "open_now": "opennow opentoday currentlyopen 现有 现用",
    "served_by": "servedby suppliedby currentdepot homedepot 现由 所属仓",
    "period": "period 周期 时期 阶段 | month week year quarter 月份",
}
_ENDS = {
    "from": "from origin start source 起点 出发 始发 | | time date",
    "to": "to destination dest end target 终点 到达 目的 | | time date",
}
_LENGTH = "distance dist length mileage 距离 里程 长度 | km mile"
SIGNS = {
    "sites": _signs(_SITES),
    "periods": _signs(_SITES),
    "roads": _signs(
        _ENDS
        | {
            "length": _LENGTH,
            "oneway": "oneway direction dir trafdir traveldir sens 方向 单行 单向 | | name pre "
            "suf post",
            "speed": "speed kph kmh mph 速度 时速 | | max maxspeed limit 限",
            "maxspeed": "maxspeed speedlimit 限速",
            "maxweight": "maxweight weightlimit 限重",
            "maxheight": "maxheight heightlimit 限高",
            "bridge": "bridge 桥",
            "tunnel": "tunnel 隧道",
            "layer": "zlevel zlev | | f t from to",
            "from_node": "source u fnode fromnode snode startnode nodea fjnctid 起点",
            "to_node": "target v tnode tonode enode endnode nodeb tjnctid 终点",
            "from_level": "felev fzlev fzlevel fromelev fromlevel",
            "to_level": "telev tzlev tzlevel toelev tolevel",
            "class": "class fclass highway roadtype roadclass 等级 类型 类别",
            "risk": "risk 风险 | | deviation 偏差",
            "deviation": "deviation 偏差",
        }
    ),
    "distances": _signs(
        _ENDS | {"distance": _LENGTH, "time": "time duration 时间 时长 车程 用时 | min minute hour"}
    ),
    "links": _signs(_ENDS | {"unit_cost": "rate freight tariff 运费 运价 | cost price 成本"}),
    "population": _signs(
        _POINTS | {"population": "population pop resident inhabitant people 人口"}
    ),
    "vehicles": _signs(
        {
            "name": "name model type 车型 名称 类型 | vehicle truck van 车辆",
            "tier": "tier echelon 层级",
            "capacity": "payload capacity hold carries 载重 载量 容量 | load weight | gross",
            "vehicles": "available count howmany quantity qty 台数 数量 辆数 | no number fleet "
            "owned",
            "fixed_cost": "fixed standing hire trip 出车 固定 起步 | cost day price rate 费 成本",
            "cost_per_km": "| cost rate",
            "cost_per_hour": "| cost rate",
            "cost_per_tonne_km": "| cost rate",
            "max_km": "range 续航 | max maximum limit longest 最大 最长",
            "max_hours": "shift duty 工时 班次 工作时 | max maximum limit longest 最大 最长",
            "speed": "speed mph kph kmh 速度 时速",
        }
    ),
}
