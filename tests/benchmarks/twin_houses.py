"""The measured twin houses: heater power in the thermostat stages, and room temperatures in the others."""

import statistics

from measuring import finish

from support import twin_houses

if __name__ == "__main__":
    rows = [row for series in twin_houses.SERIES for row in twin_houses.results(series)]
    power_errors, temperature_errors = [], []
    print("| Series | Stage | Measured | Error |\n|---|---|---|---|")
    for row in rows:
        if row["thermostat"]:
            power_errors.append(100 * (row["simulated_w"] / row["measured_w"] - 1))
            cells = f"{row['measured_w']:,.0f} W | {power_errors[-1]:+.0f}%"
        else:
            temperature_errors.append(row["mean_error_k"])
            cells = f"| {row['mean_error_k']:.1f} K; bias {row['bias_k']:+.1f}, worst room {row['worst_room_k']:.1f}"
        print(f"| {row['series']} | {row['stage']} | {cells} |")
    finish(
        {
            "power_error_percent": statistics.mean(map(abs, power_errors)),
            "worst_power_error_percent": max(map(abs, power_errors)),
            "temperature_error_k": statistics.mean(temperature_errors),
            "worst_temperature_error_k": max(temperature_errors),
        },
        power_error_percent=(0, 15),
        temperature_error_k=(0, 1.5),
    )
