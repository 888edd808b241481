namespace MasonryRules.Cli.Tests.Tables;

public class TitleTests : TableTestBase
{
    private const string Head = "Muro;t (cm);L (m);H (m);v_m (kg/cm2);P (t);V_u (t)\n";
    private const string Wall = "M1;14;1,2;2,5;3;8;4\n";
    private const string Vertical = "batch ntc@2023/vertical ~/t.csv";

    [Theory]
    [InlineData("Muro;Espesor t (cm);Largo L (m);Altura h (m);v'm (kg/cm²);Carga axial P (Tn);Cortante Vu (Tn)")]
    [InlineData("Muro;Espesor (cm);Longitud (m);Altura libre (m);v*m (kg/cm2);Carga vertical (t);Fuerza cortante de diseño (t)")]
    [InlineData("Wall;Thickness of the wall [cm];Length [m];Clear height [m];vₘ [kg/cm2];P_ [t];Design shear [t]")]
    [InlineData("Muro;Espesor (t) [cm];L en m;H, m;v_m kg/cm2;P t;V_u/t")]
    [InlineData("MURO;T (CM);L (M);H (M);VM (KG/CM2);P (TON);VU (TON)")]
    [InlineData("Muro;\"t\n(cm)\";L (m) eje a eje;H [m] (libre);v_m (kg/cm2);P (mínima, t);V_u (sismo X) [t]")]
    [InlineData("Muro;t;L;H;v_m;P (min);V_u (N-S)\n;cm;m;m;kg/cm2;t;t")]
    [InlineData("Muro;Geometría;;;Material;Cargas;\n;t;L;H;v_m;P;V_u\n;cm;m;m;kg/cm2;t;t")]
    [InlineData("Muro;Espesor;Longitud;Altura;Resistencia;Axial;Cortante\n;t (cm);L (m);H (m);v_m (kg/cm2);P (t);V_u (t)")]
    [InlineData("Muro;Geometría;;;v_m;P;V_u\n;t (cm);L (m);H (m);kg/cm2;t;t")]
    [InlineData("Muro;t;L;H;v;P;V\n;;;;m;;u\n;(cm);(m);(m);(kg/cm2);(t);(t)")]
    [InlineData(";cm;m;m;kg/cm2;t;t\nMuro;t;L;H;v_m;P;V_u")]
    public void Titles_as_people_write_them_give_the_same_wall(string header)
    {
        Put("t.csv", header + "\n" + Wall);
        Assert.Equal("M1 fail 1.161", Verdicts($"batch {Shear} ~/t.csv"));
    }

    [Theory]
    [InlineData("e (cm)", "4,5", "e_c")]
    [InlineData("Excentricidad (cm)", "4,5", "e_c")]
    [InlineData("Exc. (cm)", "4,5", "e_c")]
    [InlineData("excentrisidad", "4,5", "e_c")]
    [InlineData("e, en cm", "4,5", "e_c")]
    [InlineData("e máx (cm)", "4,5", "e_c")]
    [InlineData("Excentricidad e_c (cm2)", "4,5", "e_c")]
    [InlineData("ec (%)", "30", "e_c")]
    [InlineData("ec", "t/3", "e_c")]
    [InlineData("Exc. (cm)", "-", "e_c")]
    [InlineData("e_x (cm)", "4,5", "e_c")]
    [InlineData("e_c adm (cm)", "4,5", "e_c")]
    [InlineData("e_c/t", "0,3", "e_c")]
    [InlineData("Acero (cm2)", "4", "A_s")]
    [InlineData("knid", "x", "kind")]
    [InlineData("Tipo", "interior", "kind")]
    [InlineData("Modalidad", "refuerzo interior", "kind")]
    public void A_column_that_could_be_an_input_with_a_default_stops_the_table(string title, string value, string input)
    {
        PutVertical(title, value);
        var run = Run(Vertical);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(
            $"MR541: Column H, '{title}': This column is not read, and it could be the input '",
            run.Messages
        );
        Assert.Contains($"--map \"{input}=", run.Messages);

        // The fix is followed as it is written.
        Assert.Equal(
            "M1 pass 0.8503",
            Verdicts(
                $"{Vertical} {run.Messages[run.Messages.IndexOf("--ignore", StringComparison.Ordinal)..].Split('\n')[0].TrimEnd('.')}"
            )
        );
    }

    [Theory]
    [InlineData("Área (cm2)", "4200")]
    [InlineData("Caso de carga", "2")]
    [InlineData("Altura vano (m)", "2,1")]
    [InlineData("Eje", "A")]
    [InlineData("e (kN)", "4")]
    [InlineData("Excentricidad (cm)", "")]
    public void Another_column_is_passed_through(string title, string value)
    {
        PutVertical(title, value);
        Assert.Equal("M1 pass 0.8503", Verdicts(Vertical));
        Assert.Contains($"Column H, '{title}': not read", Run(Vertical).Messages);
    }

    [Theory]
    [InlineData("--map e_c=Exc.", "M1 fail 2.811")]
    [InlineData("--map e_c=$H", "M1 fail 2.811")]
    [InlineData("e_c=4.5cm", "M1 fail 2.811")]
    public void An_option_settles_it(string option, string verdicts)
    {
        PutVertical("Exc. (cm)", "4,5");
        Assert.Equal(verdicts, Verdicts($"{Vertical} {option}"));
    }

    [Theory]
    [InlineData("P (t)", "Vu (sismo Y) [t]", "MR533: Columns F ('Vu (sismo Y) [t]') and G ('V_u (t)') all give 'Design shear'")]
    [InlineData("P (t)", "Carga P (kN/m)", "MR541")]
    [InlineData("P (t)", "P (kN/m)", "MR534")]
    [InlineData("P (t)", "P (quintales)", "MR534")]
    [InlineData("P (t)", "P (x1000) [kg]", "MR543")]
    [InlineData("P (t)", "P por metro (t)", "MR543")]
    [InlineData("P (t)", "P (miles en kg)", "MR543")]
    [InlineData("P (t)", "P [thousands in kgf]", "MR543")]
    [InlineData("P (t)", "P (por metro, en t)", "MR543")]
    [InlineData("P (t)", "P (/m in kN)", "MR543")]
    [InlineData("P (t);V_u (t)", "P;V_u\n;;;;;x1000 en kg;t", "MR534")]
    [InlineData("P (t)", "P (valores en kN) [t]", "MR535")]
    [InlineData("t (cm)", "t losa (cm)", "Is it the column 't losa'?")]
    [InlineData("H (m)", "Altura (m)", "--map \"H=Altura\"")]
    [InlineData("t (cm);L (m);H (m);v_m (kg/cm2);P (t)", "t (in);L (m);H (m);v_m (kg/cm2);P (ton)", "MR526: Column F")]
    [InlineData("Muro", "Notas: kind = interior\nMuro", "MR544: Row 1, column A")]
    [InlineData("Muro", "kind:;interior\n\nMuro", "MR544")]
    public void A_header_in_doubt_is_refused(string title, string other, string said)
    {
        Put("t.csv", Head.Replace(title, other) + Wall);
        var run = Run($"batch {Shear} ~/t.csv");
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(said, run.Messages);
    }

    [Theory]
    [InlineData("T (t·m)", "")]
    [InlineData("t (t·m)", "")]
    [InlineData("Empuje, t", "")]
    [InlineData("t (mm)", "t=14cm")]
    [InlineData("t (mm)", "--ignore \"t (mm)\"")]
    [InlineData("t (mm)", "--map \"t=t (cm)\"")]
    public void A_clash_is_settled_by_a_unit_of_the_wrong_kind_or_by_an_option(string title, string option)
    {
        Put("t.csv", $"{Head.TrimEnd()};{title}\n{Wall.TrimEnd()};900");
        Assert.Equal("M1 fail 1.161", Verdicts($"batch {Shear} ~/t.csv {option}"));
    }

    [Fact]
    public void A_column_with_its_unit_is_read_even_if_it_holds_no_figure()
    {
        PutVertical("Excentricidad e_c (cm)", "t/3");
        Assert.Equal("M1 error", Verdicts(Vertical));
    }

    [Fact]
    public void A_case_file_does_not_hide_a_column_either()
    {
        var wall = Repo.At("rules/cirsoc103/2006/cases/example-1.json");
        Put("t.csv", "b [cm],storeys[2].fMk [daN/cm2],f_Mk [daN/cm2],Confinado\n12,1,1,no");
        var said = Run($"batch \"{wall}\" ~/t.csv").Messages;
        Assert.Contains("MR542: Column B", said);
        Assert.Contains("MR541: Column C", said);
        Assert.Contains("MR541: Column D", said);
    }

    [Theory]
    [InlineData("PLANTA BAJA;;;;;;")]
    [InlineData("Primer piso")]
    [InlineData(";Nivel 2;;;;;")]
    [InlineData("N+3.00")]
    [InlineData("t: espesor")]
    [InlineData("* Cargas mayoradas")]
    [InlineData("Nota: ver plano; hoja tres")]
    [InlineData("1. Las cargas son de servicio y sin factor")]
    [InlineData("Muro;t (cm);L (m);H (m);v_m (kg/cm2);P (t);V_u (t)")]
    public void A_heading_or_a_footnote_is_no_wall_and_is_named(string line)
    {
        Put("t.csv", $"{Head}{Wall}{line}\n{Wall}");
        Assert.Equal("M1 fail 1.161; M1 fail 1.161", Verdicts($"batch {Shear} ~/t.csv"));
        Assert.Contains("Row 3 is taken for a heading or a note", Run($"batch {Shear} ~/t.csv").Messages);
    }

    [Theory]
    [InlineData("M2;;;;;;", "MR536")]
    [InlineData("Cocina;;;;;;", "MR536")]
    [InlineData("M2 de la planta baja, eje 3;;;;;;", "MR536")]
    [InlineData("M2;catorce;;;;;", "MR512")]
    [InlineData("M2;5 1/2 in;1,2;2,5;3;8 ton;4", "MR526: Row 3, column F")]
    [InlineData("Nota: kind = interior", "MR544")]
    public void A_row_in_doubt_is_a_wall_with_an_error(string line, string said)
    {
        Put("t.csv", $"{Head}{Wall}{line}\n{Wall}");
        Assert.Equal(["fail", "error", "fail"], Rows($"batch {Shear} ~/t.csv").Select(row => (string?)row["verdict"]));
        Assert.Contains(said, Run($"batch {Shear} ~/t.csv").Messages);
    }

    [Theory]
    [InlineData("Muro;t (mm);L (m);H (m);v_m (kg/cm2);P (t);V_u (t)")]
    [InlineData("Muro;t (cm);L (m);H (m);v_m (kg/cm2);V_u (t);P (t)")]
    [InlineData(";mm;m;m;kg/cm2;t;t")]
    public void No_wall_is_read_under_another_header(string header)
    {
        Put("t.csv", $"{Head}{Wall}{header}\nM2;140;1,2;2,5;3;4;1\n");
        Assert.Equal(["fail", "error", "error"], Rows($"batch {Shear} ~/t.csv").Select(row => (string?)row["verdict"]));
        Assert.Contains("MR545: Row 4", Run($"batch {Shear} ~/t.csv").Messages);
    }

    [Theory]
    [InlineData("sweep", "--vary V_u=1..3:1ton")]
    [InlineData("solve", "--for V_u --between 1ton 9ton")]
    public void A_ton_in_a_range_is_refused_beside_US_units(string command, string range) =>
        Assert.Contains("MR526", Run($"{command} {Shear} t=6in L=9ft H=8ft v_m=40psi {range}").Messages);

    [Fact]
    public void Results_can_be_read_as_a_table_again()
    {
        PutVertical("Eje", "A");
        Run($"{Vertical} -o ~/r.csv");
        Assert.Equal("M1 pass 0.8503", Verdicts("batch ntc@2023/vertical ~/r.csv"));
    }

    private void PutVertical(string title, string value) =>
        Put("t.csv", $"Muro;t (cm);L (m);H (m);f_m (kg/cm2);position;P_u (t);{title}\nM1;14;3;2,5;20;inner;30;{value}\n");
}
