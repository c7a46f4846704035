"""One VAV loop: economiser, preheat, a chilled-water coil on a chiller, a fan, and a reheat box a room."""

from benchmarks.energyplus.building import (
    COOLING_COP,
    DECK_C,
    FAN_KW_PER_KG_S,
    MAX_FLOW_KG_S,
    MAX_SUPPLY_C,
    OUTDOOR_AIR_FRACTION,
    ROOMS,
    VACANT_C,
)
from benchmarks.energyplus.epjson import Model

FAN_EFFICIENCY = 0.6
CHILLED_WATER_C = 6.7
WATER_M3_S = 0.003
# The coils and the chiller never limit the loop: the boxes' flows and supply temperature do.
AMPLE_W = 100_000
DUAL_SETPOINT = 4

# A branch's component: its kind, its name, and its inlet and outlet nodes.
Part = tuple[str, str, str, str]


def add_hvac(model: Model, air_kg_m3: float) -> None:
    """EnergyPlus takes volume flows, which it converts at the site's standard density, `air_kg_m3`."""
    box_m3_s = MAX_FLOW_KG_S / air_kg_m3
    model.constant("dual setpoint", DUAL_SETPOINT)
    for room in ROOMS:
        _add_box(model, room, box_m3_s)
        _add_thermostat(model, room)
    _add_ducts(model)
    _add_air_handler(model, len(ROOMS) * box_m3_s, air_kg_m3)
    _add_chiller(model)


def _add_branch(model: Model, name: str, *parts: Part) -> str:
    fields = ("component_object_type", "component_name", "component_inlet_node_name", "component_outlet_node_name")
    model.add("Branch", name, components=[dict(zip(fields, part, strict=True)) for part in parts])
    return model.add("BranchList", f"{name} branches", branches=[{"branch_name": name}])


def _add_in_duct(model: Model, kind: str, name: str, inlet: str, outlet: str, **fields: object) -> Part:
    return kind, model.add(kind, name, air_inlet_node_name=inlet, air_outlet_node_name=outlet, **fields), inlet, outlet


def _hold(model: Model, node: str, temp_c: float) -> None:
    schedule = model.constant(f"{node} setpoint", temp_c)
    fields = {"control_variable": "Temperature", "schedule_name": schedule, "setpoint_node_or_nodelist_name": node}
    model.add("SetpointManager:Scheduled", **fields)


def _add_box(model: Model, room: str, max_m3_s: float) -> None:
    damper, supply = f"{room} damper", f"{room} supply"
    coil = _add_in_duct(model, "Coil:Heating:Electric", f"{room} reheat", damper, supply, nominal_capacity=AMPLE_W)
    box = _add_in_duct(
        model,
        "AirTerminal:SingleDuct:VAV:Reheat",
        f"{room} box",
        f"{room} duct",
        supply,
        damper_air_outlet_node_name=damper,
        maximum_air_flow_rate=max_m3_s,
        zone_minimum_air_flow_input_method="Scheduled",
        minimum_air_flow_fraction_schedule_name=model.constant(f"{room} least flow", 0),
        reheat_coil_object_type=coil[0],
        reheat_coil_name=coil[1],
        damper_heating_action="Reverse",
        maximum_reheat_air_temperature=MAX_SUPPLY_C,
    )
    unit = model.add(
        "ZoneHVAC:AirDistributionUnit",
        f"{room} unit",
        air_distribution_unit_outlet_node_name=supply,
        air_terminal_object_type=box[0],
        air_terminal_name=box[1],
    )
    equipment = {
        "zone_equipment_object_type": "ZoneHVAC:AirDistributionUnit",
        "zone_equipment_name": unit,
        "zone_equipment_cooling_sequence": 1,
        "zone_equipment_heating_or_no_load_sequence": 1,
    }
    model.add(
        "ZoneHVAC:EquipmentConnections",
        zone_name=room,
        zone_conditioning_equipment_list_name=model.add("ZoneHVAC:EquipmentList", equipment=[equipment]),
        zone_air_inlet_node_or_nodelist_name=supply,
        zone_air_node_name=f"{room} air",
        zone_return_air_node_or_nodelist_name=f"{room} return",
    )


def _add_thermostat(model: Model, room: str) -> None:
    setpoints = model.add(
        "ThermostatSetpoint:DualSetpoint",
        heating_setpoint_temperature_schedule_name=model.constant(f"{room} heating", VACANT_C[0]),
        cooling_setpoint_temperature_schedule_name=model.constant(f"{room} cooling", VACANT_C[1]),
    )
    model.add(
        "ZoneControl:Thermostat",
        zone_or_zonelist_name=room,
        control_type_schedule_name="dual setpoint",
        control_1_object_type="ThermostatSetpoint:DualSetpoint",
        control_1_name=setpoints,
    )


def _add_ducts(model: Model) -> None:
    branches = [{"outlet_node_name": f"{room} duct"} for room in ROOMS]
    splitter = model.add("AirLoopHVAC:ZoneSplitter", inlet_node_name="supply duct", nodes=branches)
    model.add(
        "AirLoopHVAC:SupplyPath",
        supply_air_path_inlet_node_name="supply duct",
        components=[{"component_object_type": "AirLoopHVAC:ZoneSplitter", "component_name": splitter}],
    )
    returns = [{"inlet_node_name": f"{room} return"} for room in ROOMS]
    mixer = model.add("AirLoopHVAC:ZoneMixer", outlet_node_name="return duct", nodes=returns)
    model.add(
        "AirLoopHVAC:ReturnPath",
        return_air_path_outlet_node_name="return duct",
        components=[{"component_object_type": "AirLoopHVAC:ZoneMixer", "component_name": mixer}],
    )


def _add_controller_list(model: Model, kind: str, **fields: object) -> str:
    controller = model.add(kind, **fields)
    return model.add("AirLoopHVAC:ControllerList", controller_1_object_type=kind, controller_1_name=controller)


def _add_economiser(model: Model, max_m3_s: float) -> Part:
    model.add("OutdoorAir:Node", "outdoor air")
    controllers = _add_controller_list(
        model,
        "Controller:OutdoorAir",
        relief_air_outlet_node_name="relief air",
        return_air_node_name="return air",
        mixed_air_node_name="mixed air",
        actuator_node_name="outdoor air",
        minimum_outdoor_air_flow_rate=0,
        maximum_outdoor_air_flow_rate=max_m3_s,
        economizer_control_type="DifferentialEnthalpy",
        minimum_limit_type="FixedMinimum",
        minimum_fraction_of_outdoor_air_schedule_name=model.constant("outdoor air fraction", OUTDOOR_AIR_FRACTION),
    )
    mixer = model.add(
        "OutdoorAir:Mixer",
        mixed_air_node_name="mixed air",
        outdoor_air_stream_node_name="outdoor air",
        relief_air_stream_node_name="relief air",
        return_air_stream_node_name="return air",
    )
    kind = "AirLoopHVAC:OutdoorAirSystem"
    equipment = model.add(f"{kind}:EquipmentList", component_1_object_type="OutdoorAir:Mixer", component_1_name=mixer)
    system = model.add(kind, controller_list_name=controllers, outdoor_air_equipment_list_name=equipment)
    return kind, system, "return air", "mixed air"


def _add_air_handler(model: Model, max_m3_s: float, air_kg_m3: float) -> None:
    preheat = _add_in_duct(
        model,
        "Coil:Heating:Electric",
        "preheat",
        "mixed air",
        "preheated air",
        nominal_capacity=AMPLE_W,
        temperature_setpoint_node_name="preheated air",
    )
    cooling = _add_in_duct(
        model,
        "Coil:Cooling:Water",
        "cooling coil",
        "preheated air",
        "cooled air",
        design_water_flow_rate=WATER_M3_S,
        design_air_flow_rate=max_m3_s,
        design_inlet_water_temperature=CHILLED_WATER_C,
        design_inlet_air_temperature=30,
        design_outlet_air_temperature=11.5,
        design_inlet_air_humidity_ratio=0.016,
        design_outlet_air_humidity_ratio=0.008,
        water_inlet_node_name="coil supply",
        water_outlet_node_name="coil return",
        heat_exchanger_configuration="CounterFlow",
    )
    # The fan works against a constant pressure, so its power is proportional to the flow.
    fan = _add_in_duct(
        model,
        "Fan:VariableVolume",
        "fan",
        "cooled air",
        "deck",
        fan_total_efficiency=FAN_EFFICIENCY,
        pressure_rise=1000 * FAN_KW_PER_KG_S * air_kg_m3 * FAN_EFFICIENCY,
        maximum_flow_rate=max_m3_s,
        fan_power_minimum_flow_fraction=0,
        **{f"fan_power_coefficient_{n}": float(n == 2) for n in range(1, 6)},
    )
    valve = _add_controller_list(
        model,
        "Controller:WaterCoil",
        control_variable="Temperature",
        action="Reverse",
        actuator_variable="Flow",
        sensor_node_name="cooled air",
        actuator_node_name="coil supply",
        controller_convergence_tolerance=0.01,
        maximum_actuated_flow=WATER_M3_S,
    )
    model.add(
        "AirLoopHVAC",
        controller_list_name=valve,
        design_supply_air_flow_rate=max_m3_s,
        branch_list_name=_add_branch(model, "air handler", _add_economiser(model, max_m3_s), preheat, cooling, fan),
        supply_side_inlet_node_name="return air",
        demand_side_outlet_node_name="return duct",
        demand_side_inlet_node_names="supply duct",
        supply_side_outlet_node_names="deck",
    )
    _hold(model, "deck", DECK_C)
    for node in ("mixed air", "preheated air", "cooled air"):
        model.add(
            "SetpointManager:MixedAir",
            reference_setpoint_node_name="deck",
            fan_inlet_node_name="cooled air",
            fan_outlet_node_name="deck",
            setpoint_node_or_nodelist_name=node,
        )


def _add_chiller(model: Model) -> None:
    """The chiller's COP stands for the whole chilled-water plant, so the pump draws nothing of its own."""
    pump = model.add(
        "Pump:VariableSpeed",
        inlet_node_name="water return",
        outlet_node_name="pumped water",
        design_maximum_flow_rate=WATER_M3_S,
        design_pump_head=0,
        design_power_consumption=0,
        design_minimum_flow_rate=0,
        pump_control_type="Intermittent",
    )
    chiller = model.add(
        "Chiller:ConstantCOP",
        nominal_capacity=AMPLE_W,
        nominal_cop=COOLING_COP,
        design_chilled_water_flow_rate=WATER_M3_S,
        chilled_water_inlet_node_name="pumped water",
        chilled_water_outlet_node_name="chilled water",
        condenser_type="AirCooled",
    )
    chillers = [{"equipment_object_type": "Chiller:ConstantCOP", "equipment_name": chiller}]
    scheme = model.add(
        "PlantEquipmentOperation:CoolingLoad",
        load_range_1_lower_limit=0,
        load_range_1_upper_limit=10 * AMPLE_W,
        range_1_equipment_list_name=model.add("PlantEquipmentList", equipment=chillers),
    )
    model.add(
        "PlantLoop",
        plant_equipment_operation_scheme_name=model.add(
            "PlantEquipmentOperationSchemes",
            control_scheme_1_object_type="PlantEquipmentOperation:CoolingLoad",
            control_scheme_1_name=scheme,
            control_scheme_1_schedule_name="always",
        ),
        loop_temperature_setpoint_node_name="chilled water",
        maximum_loop_temperature=60,
        minimum_loop_temperature=1,
        maximum_loop_flow_rate=WATER_M3_S,
        plant_loop_volume=0.01,
        plant_side_inlet_node_name="water return",
        plant_side_outlet_node_name="chilled water",
        plant_side_branch_list_name=_add_branch(
            model,
            "chiller",
            ("Pump:VariableSpeed", pump, "water return", "pumped water"),
            ("Chiller:ConstantCOP", chiller, "pumped water", "chilled water"),
        ),
        demand_side_inlet_node_name="coil supply",
        demand_side_outlet_node_name="coil return",
        demand_side_branch_list_name=_add_branch(
            model, "coil", ("Coil:Cooling:Water", "cooling coil", "coil supply", "coil return")
        ),
    )
    _hold(model, "chilled water", CHILLED_WATER_C)
