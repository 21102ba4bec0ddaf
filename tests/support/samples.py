"""Small input files, written for the tests."""

import io
import json
import math
import zipfile

from retrofit_lca.model.climate import DAYS_IN_MONTH

GWP, GWP_A2, PENRT = (
    "77e416eb-a363-4258-a04e-171d843a6460",
    "6a37f984-a4b3-458a-a20a-64418c145fa2",
    "06159210-646b-4c8d-8583-da9b3b95a6c1",
)
VOLUME = "93a60a56-a3c8-22da-a746-0800200c9a66"

FLOW_XML = f"""<flowDataSet xmlns="urn:flow" xmlns:common="urn:common"><flowInformation>
<dataSetInformation><common:UUID>flow-1</common:UUID><common:other><MatML_Doc>
<Material><BulkDetails><PropertyData property="p"><Data>30</Data></PropertyData></BulkDetails></Material>
<Metadata><PropertyDetails id="p"><Name>gross density</Name></PropertyDetails></Metadata>
</MatML_Doc></common:other></dataSetInformation>
<quantitativeReference><referenceToReferenceFlowProperty>0</referenceToReferenceFlowProperty></quantitativeReference>
</flowInformation><flowProperties><flowProperty dataSetInternalID="0">
<referenceToFlowPropertyDataSet refObjectId="{VOLUME}"/><meanValue>2</meanValue>
</flowProperty></flowProperties></flowDataSet>"""

PROCESS_XML = f"""<processDataSet xmlns="urn:process" xmlns:common="urn:common" xmlns:epd="urn:epd">
<processInformation><dataSetInformation><common:UUID>epd-1</common:UUID>
<name><baseName xml:lang="de">Schaum</baseName><baseName xml:lang="en">Foam</baseName></name>
<common:other><epd:scenarios><epd:scenario epd:name="bury"/><epd:scenario epd:name="burn" epd:default="true"/>
</epd:scenarios></common:other></dataSetInformation>
<quantitativeReference><referenceToReferenceFlow>0</referenceToReferenceFlow></quantitativeReference>
</processInformation><exchanges>
<exchange dataSetInternalID="0"><referenceToFlowDataSet refObjectId="flow-1"/><meanAmount>1</meanAmount></exchange>
<exchange dataSetInternalID="1"><referenceToFlowDataSet refObjectId="{PENRT}"/>
<common:other><epd:amount epd:module="A1-A3">4000</epd:amount><epd:amount epd:module="A4"/></common:other></exchange>
</exchanges><LCIAResults><LCIAResult><referenceToLCIAMethodDataSet refObjectId="{GWP_A2}"/><common:other>
<epd:amount epd:module="A1-A3">160</epd:amount>
<epd:amount epd:module="C3" epd:scenario="bury">2</epd:amount>
<epd:amount epd:module="C3" epd:scenario="burn">180</epd:amount>
</common:other></LCIAResult></LCIAResults></processDataSet>"""

PROCESS_JSON = json.dumps(
    {
        "processInformation": {"dataSetInformation": {"UUID": "epd-2", "name": {"baseName": [{"value": "Slab"}]}}},
        "exchanges": {
            "exchange": [
                {
                    "referenceFlow": True,
                    "meanAmount": 1,
                    "flowProperties": [{"uuid": VOLUME, "meanValue": 10, "referenceFlowProperty": True}],
                }
            ]
        },
        "LCIAResults": {
            "LCIAResult": [
                {
                    "referenceToLCIAMethodDataSet": {"refObjectId": GWP},
                    "other": {"anies": [{"module": module, "value": "10"} for module in ("A1", "A2", "A3")]},
                }
            ]
        },
    }
)

NEW_OEKOBAUDAT = """\
UUID;Version;Name (de);Name (en);Konformitaet;Bezugsgroesse;Bezugseinheit;Modul;Szenario;GWP;PENRT;GWPtotal (A2)
a-1;00.01.000;Platte;Board;EN 15804+A2;1;qm;A1-A3;;;11;1,1
a-1;00.02.000;Platte;Board;EN 15804+A2;2;qm;A1-A3;;;50,5;3,5
a-1;00.02.000;Platte;Board;EN 15804+A2;2;qm;A1;;;40;3
a-1;00.02.000;Platte;Board;EN 15804+A2;2;qm;B6;;;999;99
a-1;00.02.000;Platte;Board;EN 15804+A2;2;qm;C3;S1;;;4
a-1;00.02.000;Platte;Board;EN 15804+A2;2;qm;D;S1;;;-1
a-1;00.02.000;Platte;Board;EN 15804+A2;2;qm;C4;S2;;;6
a-1;00.02.000;Platte;Board;EN 15804+A2;2;qm;D;S2;;;-2
b-2;00.01.000;Rohr;;EN 15804+A2;not available;;A1-A3;;;1;1
"""


def zipped(files):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def epw_rows(leap=False):
    """10 C all year on the equator, with diffuse sun only."""
    rows = []
    for month, days in enumerate(DAYS_IN_MONTH, 1):
        for day in range(1, days + 1 + (leap and month == 2)):
            for hour in range(1, 25):
                sun = round(max(0, 200 * math.cos((hour - 12.5) * math.pi / 12)))
                rows.append(
                    [
                        2020,
                        month,
                        day,
                        hour,
                        0,
                        "?",
                        10,
                        5,
                        70,
                        101300,
                        0,
                        0,
                        300,
                        sun,
                        0,
                        sun,
                        0,
                        0,
                        0,
                        0,
                        180,
                        3,
                        5,
                        5,
                        *[0] * 8,
                    ]
                )
    return rows


def epw(rows, place="Testville"):
    header = [
        f"LOCATION,{place},-,XX,Test,0,0.0,0.0,0,10",
        *["COMMENTS 1,none"] * 6,
        "DATA PERIODS,1,1,Data,Monday,1/1,12/31",
    ]
    return "\n".join([*header, *(",".join(map(str, row)) for row in rows)]) + "\n"
