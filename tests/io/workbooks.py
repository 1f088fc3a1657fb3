"""Five made-up workbooks in different styles, each with what its sheets and columns mean.

A sheet is (title, rows, use, role, columns). `columns` gives the heading of each of our columns.
"""
# ruff: noqa: E501

from datetime import time

import openpyxl

BAKERY = "location-routing", [
    ("Drops", [
        ["Acct #", "Customer", "Postcode", "Segment", "GPS Lat", "GPS Lng", "Crates/day", "Earliest delivery", "Deliver by", "Dwell (min)"],
        ["A-0012", "Corner Cafe", "BS1 4DJ", "Cafe", 51.4521, -2.5972, 6, "5:30am", "8am", 6],
        ["A-0031", "Harbour Hotel", "BS1 5TX", "Hotel", 51.4490, -2.6010, 22, "6am", "9:30am", 12],
        ["A-0044", "Clifton Deli", "BS8 4AA", "Deli", 51.4553, -2.6190, 9, "7am", "1pm", 8],
    ], "sites", "customer", {"id": "Acct #", "name": "Customer", "x": "GPS Lng", "y": "GPS Lat", "demand": "Crates/day", "earliest": "Earliest delivery", "latest": "Deliver by", "service_time": "Dwell (min)"}),
    ("Bakeries", [
        ["Unit", "GPS Lat", "GPS Lng", "Oven output (crates/day)", "Lease p.a.", "In use?"],
        ["Bedminster", 51.4400, -2.6000, 400, "£48,000", "Current"],
        ["Filton", 51.5100, -2.5750, 650, "£61,500", "Proposed"],
    ], "sites", "facility", {"name": "Unit", "x": "GPS Lng", "y": "GPS Lat", "capacity": "Oven output (crates/day)", "open_cost": "Lease p.a.", "status": "In use?"}),
    ("Vans", [
        ["Model", "Holds (crates)", "How many", "Pence per mile", "Driver £/hr", "Avg mph"],
        ["Small van", 60, 3, 32, 14.5, 18],
        ["Box van", 140, 2, 45, 14.5, 16],
    ], "vehicles", "", {"name": "Model", "capacity": "Holds (crates)", "vehicles": "How many", "cost_per_km": "Pence per mile", "cost_per_hour": "Driver £/hr", "speed": "Avg mph"}),
]  # fmt: skip

ERP_EXPORT = "robust-network", [
    ("Export 2026-09", [
        ["LOC_CD", "LOC_DESC", "LOC_CLASS", "LATITUDE (N)", "LONGITUDE (W)", "ANNUAL_VOL_LBS", "MAX_THRUPUT_LBS", "FIXED_OPEX_USD", "STOCKOUT_COST", "ZIP"],
        ["P01", "Gary plant", "Plant", 41.59, 87.35, None, 900000, 250000, None, "46402"],
        ["W01", "Columbus DC", "DC", 39.96, 83.00, None, 600000, 120000, None, "43215"],
        ["C01", "Pittsburgh", "Customer", 40.44, 79.99, 210000, None, None, 900, "15222"],
        ["C02", "Hartford", "Customer", 41.76, 72.67, 150000, None, None, 900, "06103"],
    ], "sites", "", {"id": "LOC_CD", "name": "LOC_DESC", "role": "LOC_CLASS", "x": "LONGITUDE (W)", "y": "LATITUDE (N)", "demand": "ANNUAL_VOL_LBS", "capacity": "MAX_THRUPUT_LBS", "open_cost": "FIXED_OPEX_USD", "penalty": "STOCKOUT_COST"}),
    ("Mileage", [
        ["Miles", "W01", "C01", "C02"],
        ["P01", 325, 432, 860],
        ["W01", 0, 185, 640],
    ], "distances", "", {}),
    ("Contacts", [["Name", "Extension", "Floor"], ["Planning", 4410, 2], ["Transport", 4420, 1]], "", "", {}),
]  # fmt: skip

AID_AGENCY = "relief", [
    ("4W sites", [
        ["Flood response: sites, round 3"],
        ["P-code", "Settlement", "Function", "Coordinates", "Item stocked", "Stock on hand (MT)", "Storage (MT)", "Rice needed (MT)", "Households"],
        ["#adm+code", "#loc+name", "#loc+type", "#geo+coord", "#item", "#capacity", "#capacity", "#inneed", "#affected"],
        ["MZ0701", "Beira port", "Supplier", "-19.8203, 34.8389", "rice", 120, None, None, None],
        ["MZ0704", "Dondo", "Hub", "-19.6094, 34.7431", None, None, 200, None, None],
        ["MZ0711", "Nhamatanda", "Camp", "-19.2700, 34.2100", None, None, None, 80, 3100],
        ["MZ0702", "Buzi", "Camp", "-19.8833, 34.6000", None, None, None, 65, 2450],
    ], "sites", "", {"id": "P-code", "name": "Settlement", "role": "Function", "x": "Coordinates", "y": "Coordinates", "commodity": "Item stocked", "supply": "Stock on hand (MT)", "capacity": "Storage (MT)", "demand_rice": "Rice needed (MT)"}),
]  # fmt: skip

PHARMACIES = "location-routing", [
    ("门店信息", [
        ["2026年连锁药房配送资料"],
        ["序号", "门店编码", "门店简称", "所在区", "高德经度", "高德纬度", "日均要货量（公斤）", "收货时段", "卸货时长（分钟）"],
        [1, "CD001", "春熙路店", "锦江区", 104.0810, 30.6570, 320, "08:00-11:00", 15],
        [2, "CD002", "玉林店", "武侯区", 104.0570, 30.6280, 180, "09:00-17:00", 10],
        [3, "CD003", "建设路店", "成华区", 104.1070, 30.6720, 260, "08:30-12:00", 15],
        ["合计", None, None, None, None, None, 760, None, None],
    ], "sites", "customer", {"id": "门店编码", "name": "门店简称", "x": "高德经度", "y": "高德纬度", "demand": "日均要货量（公斤）", "earliest": "收货时段", "latest": "收货时段", "service_time": "卸货时长（分钟）"}),
    ("备选仓", [
        ["仓库", "高德经度", "高德纬度", "日处理能力（吨）", "年租金（万元）", "现状"],
        ["双流仓", 103.9560, 30.5740, 12, 86, "在用"],
        ["新都仓", 104.1580, 30.8230, 20, 64, "待定"],
    ], "sites", "facility", {"name": "仓库", "x": "高德经度", "y": "高德纬度", "capacity": "日处理能力（吨）", "open_cost": "年租金（万元）", "status": "现状"}),
    ("运力", [
        ["车型", "额定载重（吨）", "台数", "出车费（元/趟）", "油耗成本（元/公里）", "平均时速"],
        ["4.2米厢货", 1.8, 6, 180, 1.6, 28],
        ["面包车", 0.6, 10, 90, 0.9, 32],
    ], "vehicles", "", {"name": "车型", "capacity": "额定载重（吨）", "vehicles": "台数", "fixed_cost": "出车费（元/趟）", "cost_per_km": "油耗成本（元/公里）", "speed": "平均时速"}),
]  # fmt: skip

COUNTY_STORES = "location-routing", [
    ("Sheet1", [
        ["單位", "性質", "所在城市", "每週配送量(噸)", "倉儲上限(噸)", "建置費用(千元)", "最早到貨", "最晚到貨"],
        ["北區物流中心", "倉庫", "臺北", None, 90, 5200, None, None],
        ["中區物流中心", "倉庫", "臺中", None, 70, 3900, None, None],
        ["新竹營業所", "經銷商", "新竹", 14, None, None, time(8), time(17)],
        ["臺南營業所", "經銷商", "臺南", 22, None, None, time(9), time(16)],
        ["高雄營業所", "經銷商", "高雄", 31, None, None, time(8), time(18)],
    ], "sites", "", {"name": "單位", "role": "性質", "town": "所在城市", "demand": "每週配送量(噸)", "capacity": "倉儲上限(噸)", "open_cost": "建置費用(千元)", "earliest": "最早到貨", "latest": "最晚到貨"}),
    ("Sheet2", [
        ["出發", "到達", "里程(公里)", "車程(分鐘)"],
        ["北區物流中心", "新竹營業所", 82, 70],
        ["中區物流中心", "臺南營業所", 158, 125],
    ], "distances", "", {"from": "出發", "to": "到達", "distance": "里程(公里)", "time": "車程(分鐘)"}),
]  # fmt: skip

WORKBOOKS = {
    "bakery": BAKERY,
    "erp": ERP_EXPORT,
    "aid": AID_AGENCY,
    "pharmacies": PHARMACIES,
    "county": COUNTY_STORES,
}


def write(name, folder):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows, *_ in WORKBOOKS[name][1]:
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(folder / f"{name}.xlsx")
    return folder / f"{name}.xlsx"
