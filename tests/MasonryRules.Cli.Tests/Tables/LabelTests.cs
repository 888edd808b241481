namespace MasonryRules.Cli.Tests.Tables;

/// <summary>Messages name things by their labels, and a label can be typed.</summary>
public class LabelTests : LabelledPier
{
    [Theory]
    [InlineData("b=20cm P=60kN", "Arriostrado (braced) = sí")]
    [InlineData("b=20cm P=60kN braced=sí", "Mampuesto (kind) = ladrillo cerámico, macizo")]
    [InlineData("b=200cm P=1kN", "Lado (b) = 200 cm")]
    [InlineData("b=20cm", "Falta el dato 'Carga' (P).")]
    [InlineData("b=20 P=1kN", "Lado (b): 20 no tiene unidad, y 'Lado' es")]
    [InlineData("b=20cm P=-2e7N", "Carga (P) = -20000000 N no cumple la condición P > 0 (solo cuando Arriostrado (braced) = sí)")]
    [InlineData("b=-1e30cm P=1kN", "Lado (b) = -1 × 10³⁰ cm")]
    [InlineData("b=20cm P=1kN kind=adobe", "hueco (hollow), hueco (cored) y piedra (stone)")]
    [InlineData("b=20cm P=1kN kind=piedr", "¿Quiso decir 'piedra'?")]
    [InlineData("b=20cm P=1kN kind=stone", "Resistencia: Mampuesto = piedra no está en la tabla 'Resistencias', que tiene")]
    [InlineData("b=11cm P=1kN", "Lado mínimo")]
    public void A_message_has_labels_and_the_identifier_that_one_types(string inputs, string expected)
    {
        var run = Run($"run {Pier} {inputs} --lang es");
        Assert.Contains(expected, OnOneLine(run.Output + run.Messages));
    }

    [Theory]
    [InlineData("LADRILLO  ceramico, macizo", "solid")]
    [InlineData("Solid Brick", "solid")]
    [InlineData("solid", "solid")]
    [InlineData("piedra", "stone")]
    public void A_choice_is_read_by_its_label_unless_that_is_an_identifier(string typed, string choice) =>
        Assert.Equal(
            Run($"run {Pier} b=20cm P=1kN kind={choice}").Output,
            Run($"run {Pier} b=20cm P=1kN \"kind={typed}\"").Output
        );

    [Fact]
    public void A_label_that_two_choices_share_is_refused()
    {
        var wall = WallCase.For("piers@1/pier").With("b", "20 cm").With("P", "1 kN").With("kind", "hueco");
        var error = Assert.Single(RuleLibrary.LoadOnly(At("piers")).Calculate(wall).Errors);
        Assert.Contains("more than one choice", error.Message);
        Assert.Equal(("MR518", "Write hollow or cored."), (error.Code, error.Fix));
    }

    [Fact]
    public void A_sweep_takes_choices_by_their_labels()
    {
        string Kinds(string values) =>
            string.Join(' ', Rows($"sweep {Pier} b=20cm P=1kN --vary \"kind={values}\"").Select(row => row["kind"]));

        Assert.Equal("solid stone", Kinds("ladrillo cerámico, macizo; Piedra"));
        Assert.Equal("solid", Kinds("ladrillo cerámico, macizo"));
    }

    [Theory]
    [InlineData("muro;Lado [cm];Carga [kN];Mampuesto;Peso propio [kN]\nA;20;10;ladrillo cerámico, macizo;50")]
    [InlineData("muro;a [cm];Nd [kN];G [kN]\nA;20;10;50")]
    [InlineData("muro;b [cm];Lado [cm];P [kN]\nA;20;99;60")]
    public void A_title_may_be_a_label_or_a_symbol_and_gives_way_to_an_identifier(string table)
    {
        Put("walls.csv", table);
        Assert.Equal("A pass 0.75", Verdicts($"batch {Pier} ~/walls.csv"));
    }

    [Theory]
    [InlineData("list --rules ~/piers", "Pilar cargado")]
    [InlineData($"show {Pier}", "Carga (N_d)")]
    [InlineData($"show {Pier} --format markdown", "| Tabla 2 | Resistencia, ")]
    [InlineData($"show {Pier} --format json", "\"label\": \"Carga\", \"symbol\": \"N_d\"")]
    [InlineData($"batch {Pier} ~/walls.csv --format text", "Arriostrado (braced) = sí")]
    [InlineData($"batch {Pier} ~/walls.csv --format text", "no cumple Compresión")]
    [InlineData($"batch {Pier} ~/walls.csv --format csv", ",crushing,")]
    [InlineData($"sweep {Pier} P=1kN --vary b=20;30cm --vary braced", "Lado [cm] sí no")]
    [InlineData("audit ~/claims.json --rules ~/piers", "Resistencia, f_k")]
    [InlineData("compare piers@1/pier piers@1/pier --rules ~/piers b=20cm P=1kN", "Mampuesto ladrillo")]
    public void A_document_has_labels_and_a_spreadsheet_keeps_its_identifiers(string command, string expected)
    {
        Put("walls.csv", "wall,b [cm],P [kN]\nA,20,100");
        Put("claims.json", """{"provision":"piers@1/pier","inputs":{"b":"20 cm","P":"1 kN"},"claims":{"f":"3 MPa"}}""");
        Assert.Contains(expected, OnOneLine(Run($"{command} --lang es").Output));
    }

    [Theory]
    [InlineData("Q")]
    [InlineData("R")]
    public void A_title_that_is_one_inputs_symbol_and_another_things_name_stops_the_table(string symbol)
    {
        Put(
            "clash/clash.rules",
            $"""
            code clash edition 1
            provision p
                symbol "N"
                input Q : kN = 0
                symbol "{symbol}"
                input live : kN = 0
                input P : kN
                let R = P + Q + live
            end
            """
        );
        Put("walls.csv", $"wall,P [kN],{symbol} [kN]\nA,1,2");
        const string Batch = "batch clash@1/p --rules ~/clash ~/walls.csv";
        Assert.Contains("MR541", Run(Batch).Messages);
        Assert.Equal(0, Run($"{Batch} --map live={symbol}").Status);
    }

    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
}
