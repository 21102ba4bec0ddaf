"""Each built-in city against the EPW file that its months come from: yearly heating plus cooling."""

import statistics

from measuring import finish

from support.climates import city_errors

if __name__ == "__main__":
    errors = city_errors()
    print("| City | Uninsulated | Insulated |\n|---|---|---|")
    for city, pair in errors.items():
        print(f"| {city} | " + " | ".join(f"{error:+.1f}%" for error in pair) + " |")
    sizes = [abs(error) for pair in errors.values() for error in pair]
    finish(
        {"cities": len(errors), "mean_error_percent": statistics.mean(sizes), "worst_error_percent": max(sizes)},
        mean_error_percent=(0, 10),
    )
